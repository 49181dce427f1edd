package org.sfnplan.propagation.field;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.concurrent.atomic.AtomicLong;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.terrain.Terrain;

/**
 * Loss grids, tile by tile, kept in memory under what they depend on. Path loss is slow and rarely changes, so with this
 * a change of power, pattern, delay or guard interval never reads terrain.
 */
public final class LossCache {
    private record Ground(String terrain, String grid, int tile) {}

    private record Key(Ground ground, Emitter emitter) {}

    private final Cache<Key, Paths> losses;
    private final Cache<Ground, float[]> altitudes;
    private final AtomicLong sweeps = new AtomicLong();

    public LossCache(long maxBytes) {
        losses = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxBytes - maxBytes / 8)
                .<Key, Paths>weigher((key, paths) -> 256 + 16 * paths.count())
                .build();
        altitudes = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(maxBytes / 8)
                .<Ground, float[]>weigher((key, groundM) -> 256 + 4 * groundM.length)
                .build();
    }

    public Paths paths(Terrain terrain, Emitter emitter, GridTile tile) {
        Ground ground = new Ground(terrain.fingerprint(), tile.grid().fingerprint(), tile.index());
        return losses.get(new Key(ground, emitter), key -> {
            sweeps.incrementAndGet();
            return Sweep.run(terrain, emitter, tile, altitudes.get(ground, g -> TileGeometry.groundM(terrain, tile)));
        });
    }

    /** How many tiles have had to be computed. */
    public long sweeps() {
        return sweeps.get();
    }
}
