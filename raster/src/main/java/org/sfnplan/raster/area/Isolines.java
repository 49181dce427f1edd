package org.sfnplan.raster.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.sfnplan.raster.geo.Warp;

/** The lines along which a layer crosses a level, by marching squares between the cells' centres. */
public final class Isolines {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Plane plane;
    private final float level;
    private final Warp toDegrees;
    /**
     * From each crossing to the next along its line. A crossing is numbered twice its cell, on the way to the cell's
     * eastern neighbor, and one more on the way to the southern.
     */
    private final Map<Integer, Integer> next = new LinkedHashMap<>();

    private Isolines(Plane plane, float level) {
        this.plane = plane;
        this.level = level;
        toDegrees = plane.toDegrees();
    }

    /** In degrees. Lines end where the data does, and those with under {@code minPoints} points are left out. */
    public static List<LineString> of(Plane plane, float level, int minPoints) {
        return new Isolines(plane, level).lines(minPoints);
    }

    private List<LineString> lines(int minPoints) {
        for (int row = 0; row < plane.rows() - 1; row++) {
            for (int column = 0; column < plane.columns() - 1; column++) {
                cross(row * plane.columns() + column);
            }
        }
        // Open lines are followed from their starts first; all that is then left is rings.
        Set<Integer> reached = new HashSet<>(next.values());
        List<Integer> starts = next.keySet().stream()
                .sorted(Comparator.comparing(reached::contains))
                .toList();
        List<LineString> lines = new ArrayList<>();
        for (Integer start : starts) {
            CoordinateList points = new CoordinateList();
            for (Integer at = start; at != null; at = next.remove(at)) {
                points.add(place(at), false);
            }
            if (points.size() >= Math.max(minPoints, 2)) {
                lines.add(GEOMETRY.createLineString(points.toCoordinateArray()));
            }
        }
        return lines;
    }

    /** Joins the crossings on the sides of the square whose north-west corner is the centre of {@code cell}. */
    private void cross(int cell) {
        int below = cell + plane.columns();
        float[] values = plane.values();
        float sum = values[cell] + values[cell + 1] + values[below + 1] + values[below];
        int high = bit(cell) | (bit(cell + 1) << 1) | (bit(below + 1) << 2) | (bit(below) << 3);
        if (high == 0 || high == 15 || Float.isNaN(sum)) {
            return;
        }
        int[] sides = {2 * cell, 2 * (cell + 1) + 1, 2 * below, 2 * cell + 1};
        // At a saddle, the middle says which pair of corners is joined.
        int turn = sum / 4 >= level ? 1 : 3;
        for (int side = 0; side < 4; side++) {
            if (isHigh(high, side) && !isHigh(high, side + 1)) {
                int exit = side + turn;
                while (isHigh(high, exit) || !isHigh(high, exit + 1)) {
                    exit += turn;
                }
                next.put(sides[side], sides[exit % 4]);
            }
        }
    }

    private int bit(int cell) {
        return plane.values()[cell] >= level ? 1 : 0;
    }

    private static boolean isHigh(int corners, int corner) {
        return ((corners >> (corner % 4)) & 1) == 1;
    }

    private Coordinate place(int crossing) {
        int cell = crossing / 2;
        boolean south = crossing % 2 == 1;
        double from = plane.values()[cell];
        double share = (level - from) / (plane.values()[cell + (south ? plane.columns() : 1)] - from);
        double column = cell % plane.columns() + 0.5 + (south ? 0 : share);
        double row = Math.floorDiv(cell, plane.columns()) + 0.5 + (south ? share : 0);
        return new Coordinate(toDegrees.u(column, row), toDegrees.v(column, row));
    }
}
