package org.sfnplan.raster.area;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.geo.Warp;

/** A whole layer in memory, row by row from the north, in cells {@code step} times the grid's. NaN is no data. */
public record Plane(Grid grid, int step, int columns, int rows, float[] values) {
    private static final double WARP_SPACING_M = 2000;

    public double cellM() {
        return step * grid.cellM();
    }

    /** NaN beyond the edges. */
    public float at(int column, int row) {
        return column < 0 || row < 0 || column >= columns || row >= rows ? Float.NaN : values[row * columns + column];
    }

    /** From column and row, whole at a cell's north-west corner, to longitude and latitude. */
    public Warp toDegrees() {
        return Warp.over(new Envelope(0, columns, 0, rows), WARP_SPACING_M / cellM(), (column, row) -> {
            LatLon place = grid.utm().place(grid.westM() + column * cellM(), grid.northM() - row * cellM());
            return new Coordinate(place.lon(), place.lat());
        });
    }
}
