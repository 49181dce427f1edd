package org.sfnplan.propagation.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.terrain.Terrain;

/** How a model's grid differs from its plain calculation, in dB, at a seeded sample of cells. */
public record GridErrors(List<Cell> cells) {
    public record Cell(double errorDb, double distanceKm, double bearingDeg, boolean onTileEdge) {}

    /** Takes one cell in {@code oneIn}, and every one within 200 m of the mast. Also checks the paths' geometry. */
    public static GridErrors of(Terrain terrain, Emitter emitter, Grid grid, int oneIn) {
        LossCache cache = new LossCache(1L << 28);
        SplittableRandom random = new SplittableRandom(1);
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < grid.tileCount(); index++) {
            GridTile tile = grid.tile(index);
            Paths paths = cache.paths(terrain, emitter, tile);
            for (int i = 0; i < tile.size(); i++) {
                if (!Float.isFinite(paths.lossDb()[i])) {
                    throw new AssertionError("The loss at " + tile.place(i) + " is " + paths.lossDb()[i]);
                }
                if (random.nextInt(oneIn) == 0 || paths.distanceKm()[i] < 0.2) {
                    Emitter.Reach exact = emitter.reach(terrain, tile.place(i));
                    assertThat((double) paths.distanceKm()[i]).isCloseTo(exact.distanceKm(), within(0.001));
                    double turnDeg = Math.IEEEremainder(paths.bearingDeg()[i] - exact.bearingDeg(), 360);
                    assertThat(Math.toRadians(turnDeg) * exact.distanceKm()).isCloseTo(0, within(0.001));
                    int column = tile.cells()[i] % Grid.TILE;
                    int row = tile.cells()[i] / Grid.TILE;
                    cells.add(new Cell(
                            paths.lossDb()[i] - exact.loss().lossDb(),
                            exact.distanceKm(),
                            exact.bearingDeg(),
                            Math.min(column, row) < 3 || Math.max(column, row) >= Grid.TILE - 3));
                }
            }
        }
        return new GridErrors(cells);
    }

    public GridErrors where(Predicate<Cell> test) {
        return new GridErrors(cells.stream().filter(test).toList());
    }

    public double biasDb() {
        return cells.stream().mapToDouble(Cell::errorDb).average().orElseThrow();
    }

    /** Of the differences' sizes: 0.5 is the median, and 1 the largest. */
    public double quantileDb(double share) {
        double[] sizes = cells.stream()
                .mapToDouble(cell -> Math.abs(cell.errorDb()))
                .sorted()
                .toArray();
        return sizes[(int) (share * (sizes.length - 1))];
    }

    /** Prints the figures, and holds them to what is asked of every model on real ground. */
    public void assertAgreement(String label) {
        System.out.printf(
                "%s: %d cells, bias %.2f dB, median %.2f dB, 95th percentile %.2f dB%n",
                label, cells.size(), biasDb(), quantileDb(0.5), quantileDb(0.95));
        assertThat(biasDb()).isCloseTo(0, within(0.4));
        assertThat(quantileDb(0.5)).isLessThan(0.5);
        assertThat(where(Cell::onTileEdge).quantileDb(0.5)).as("seams").isLessThan(quantileDb(0.5) + 0.3);
        assertThat(where(cell -> cell.distanceKm() < 0.2).quantileDb(0.75))
                .as("at the mast")
                .isLessThan(0.5);
        // A sweep's spokes would lie along the axes and the diagonals.
        assertThat(where(cell -> Math.abs(Math.IEEEremainder(cell.bearingDeg(), 45)) < 1)
                        .quantileDb(0.5))
                .as("spokes")
                .isLessThan(quantileDb(0.5) + 0.3);
    }
}
