package org.sfnplan.planning.sfn;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.field.Paths;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.Workers;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.area.GridTile;

/** A map that is worked out tile by tile in two steps: the paths from its masts, and then what they add up to. */
public abstract class TiledMap<T> {
    /** Tiles are taken in batches of about this many paths, a megabyte each, so memory does not grow with the grid. */
    private static final int PATHS_PER_BATCH = 64;

    private final Study study;
    private final Grid grid;
    private final List<Emitter> emitters;

    TiledMap(Study study, Grid grid, List<Emitter> emitters) {
        this.study = study;
        this.grid = grid;
        this.emitters = emitters;
    }

    abstract T combine(GridTile tile, List<Paths> paths);

    public final Study study() {
        return study;
    }

    public final Grid grid() {
        return grid;
    }

    /** One tile, on the calling thread. */
    public final T tile(int index) {
        GridTile tile = grid.tile(index);
        return combine(
                tile, emitters.stream().map(emitter -> paths(emitter, tile)).toList());
    }

    /** All tiles, on all threads, handed over in order a batch at a time. */
    public final void forEachBatch(String phase, Progress progress, Stopwatch watch, Consumer<List<T>> sink) {
        Workers workers = study.workers();
        int masts = emitters.size();
        int perBatch = Math.max(Math.min(workers.threads(), 8), PATHS_PER_BATCH / Math.max(masts, 4));
        long total = (long) grid.tileCount() * masts;
        AtomicLong done = new AtomicLong();
        for (int first = 0; first < grid.tileCount(); first += perBatch) {
            int start = first;
            // The fullest tiles go first, so that no thread is left with a long one at the end.
            List<GridTile> tiles =
                    workers.map(Math.min(perBatch, grid.tileCount() - first), t -> grid.tile(start + t)).stream()
                            .sorted(Comparator.comparingInt(GridTile::size).reversed())
                            .toList();
            List<Paths> paths = watch.time(
                    "fields",
                    () -> workers.map(tiles.size() * masts, task -> {
                        progress.stopIfCancelled();
                        Paths result = paths(emitters.get(task % masts), tiles.get(task / masts));
                        progress.report(phase, done.incrementAndGet(), total);
                        return result;
                    }));
            List<T> results = watch.time(
                    "combine",
                    () -> workers.map(
                            tiles.size(), t -> combine(tiles.get(t), paths.subList(t * masts, (t + 1) * masts))));
            sink.accept(IntStream.range(0, tiles.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(t -> tiles.get(t).index()))
                    .map(results::get)
                    .toList());
        }
    }

    final List<Usage> usages(GridTile tile, List<Paths> paths) {
        return IntStream.range(0, tile.size() == 0 ? 0 : paths.size())
                .mapToObj(m -> paths.get(m).usage(emitters.get(m).link()))
                .toList();
    }

    private Paths paths(Emitter emitter, GridTile tile) {
        return study.workspace().losses().paths(study.terrain(), emitter, tile);
    }
}
