package org.sfnplan.raster.area;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.geo.Utm;

/**
 * The cells of one square of a grid that lie in the area. Each is numbered row × {@link Grid#TILE} + column from the
 * square's north-west corner, in rising order. Arrays of results run parallel to {@code cells}.
 */
public record GridTile(Grid grid, int index, int firstColumn, int firstRow, int[] cells) {
    public int size() {
        return cells.length;
    }

    public double eastingM(int i) {
        return grid.eastingM(firstColumn + (cells[i] & (Grid.TILE - 1)));
    }

    public double northingM(int i) {
        return grid.northingM(firstRow + cells[i] / Grid.TILE);
    }

    public LatLon place(int i) {
        return grid.utm().place(eastingM(i), northingM(i));
    }

    /**
     * Cuts the cells into stretches of a row, none longer than {@code maxM}, along which a smooth map is as good as
     * linear. Returns where each starts, and then {@link #size}.
     */
    public int[] stretches(double maxM) {
        int maxCells = (int) (maxM / grid.cellM()) + 1;
        IntStream.Builder starts = IntStream.builder();
        int start = 0;
        while (start < cells.length) {
            starts.add(start);
            int toRowEnd = Grid.TILE - (cells[start] & (Grid.TILE - 1));
            int length = Math.min(Math.min(maxCells, toRowEnd), cells.length - start);
            // The numbers rise, so a stretch has no gap if its ends are as far apart as it is long.
            while (cells[start + length - 1] - cells[start] != length - 1) {
                length--;
            }
            start += length;
        }
        return starts.add(cells.length).build().toArray();
    }

    /** The box around the centres of all the square's cells that are on the grid. */
    public Envelope boundsM() {
        return new Envelope(
                grid.eastingM(firstColumn),
                grid.eastingM(Math.min(firstColumn + Grid.TILE, grid.columns()) - 1),
                grid.northingM(firstRow),
                grid.northingM(Math.min(firstRow + Grid.TILE, grid.rows()) - 1));
    }

    /** The true area of one cell, which UTM's scale makes differ from the square of its side. */
    public double cellAreaKm2() {
        double sideKm = grid.cellM() / Utm.scaleAt(boundsM().centre().x) / 1000;
        return sideKm * sideKm;
    }
}
