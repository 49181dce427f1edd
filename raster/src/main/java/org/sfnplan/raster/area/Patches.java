package org.sfnplan.raster.area;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.sfnplan.raster.geo.Warp;

/** Outlines the cells that hold one value, along their edges, so that the polygons have the cells' own area. */
public final class Patches {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** An edge that is straight on the grid is not so in degrees, so it gets a corner this often. */
    private static final int MAX_EDGE_CELLS = 16;

    // For heading east, south, west and north: the step, and the cell on the right of an edge that starts at a corner.
    private static final int[] EAST = {1, 0, -1, 0};
    private static final int[] SOUTH = {0, 1, 0, -1};
    private static final int[] RIGHT_COLUMN = {0, -1, -1, 0};
    private static final int[] RIGHT_ROW = {0, 0, -1, -1};

    private final Plane plane;
    private final Warp toDegrees;
    /** The number, from 1, of the patch that each cell is in. Cells that meet only at a corner are not joined. */
    private final int[] patches;

    private final BitSet topsTraced = new BitSet();

    private Patches(Plane plane) {
        this.plane = plane;
        toDegrees = plane.toDegrees();
        patches = new int[plane.values().length];
    }

    /** Valid polygons, in degrees. */
    public static List<Polygon> of(Plane plane, float value) {
        return new Patches(plane).outline(value);
    }

    private List<Polygon> outline(float value) {
        List<List<LinearRing>> rings = new ArrayList<>();
        for (int cell = 0; cell < patches.length; cell++) {
            if (plane.values()[cell] != value) {
                continue;
            }
            if (patches[cell] == 0) {
                rings.add(new ArrayList<>());
                flood(cell, rings.size());
            }
            int column = cell % plane.columns();
            int row = cell / plane.columns();
            // Every ring runs along the top of some cell, and a patch's first is its outer one.
            if (patchAt(column, row - 1) != patches[cell] && !topsTraced.get(cell)) {
                rings.get(patches[cell] - 1).add(trace(column, row));
            }
        }
        return rings.stream()
                .map(patch -> GEOMETRY.createPolygon(
                        patch.getFirst(), patch.stream().skip(1).toArray(LinearRing[]::new)))
                .toList();
    }

    private void flood(int first, int patch) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        patches[first] = patch;
        while (!waiting.isEmpty()) {
            int cell = waiting.remove();
            for (int heading = 0; heading < 4; heading++) {
                int column = cell % plane.columns() + EAST[heading];
                int row = cell / plane.columns() + SOUTH[heading];
                if (plane.at(column, row) == plane.values()[first] && patchAt(column, row) == 0) {
                    patches[row * plane.columns() + column] = patch;
                    waiting.add(row * plane.columns() + column);
                }
            }
        }
    }

    /** Keeps the patch on its right, and turns left where it can, so that no ring touches itself. */
    private LinearRing trace(int firstColumn, int firstRow) {
        int patch = patchAt(firstColumn, firstRow);
        CoordinateList corners = new CoordinateList();
        int column = firstColumn;
        int row = firstRow;
        int heading = 0;
        int straight = 0;
        do {
            if (heading == 0) {
                topsTraced.set(row * plane.columns() + column);
            }
            column += EAST[heading];
            row += SOUTH[heading];
            int next = (heading + 3) % 4;
            while (patchAt(column + RIGHT_COLUMN[next], row + RIGHT_ROW[next]) != patch) {
                next = (next + 1) % 4;
            }
            if (next != heading || ++straight == MAX_EDGE_CELLS) {
                corners.add(new Coordinate(toDegrees.u(column, row), toDegrees.v(column, row)), true);
                straight = 0;
            }
            heading = next;
        } while (column != firstColumn || row != firstRow || heading != 0);
        corners.closeRing();
        return GEOMETRY.createLinearRing(corners.toCoordinateArray());
    }

    private int patchAt(int column, int row) {
        return Float.isNaN(plane.at(column, row)) ? 0 : patches[row * plane.columns() + column];
    }
}
