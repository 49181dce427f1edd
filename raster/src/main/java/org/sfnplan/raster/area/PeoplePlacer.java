package org.sfnplan.raster.area;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sfnplan.raster.geo.LatLon;

/** Puts people on a grid, keeping the total of those who live in its area. */
final class PeoplePlacer {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Grid grid;
    private final PreparedGeometry area;
    private final CellValues people;
    private double inside;

    PeoplePlacer(Grid grid) {
        this.grid = grid;
        area = PreparedGeometryFactory.prepare(grid.area().degrees());
        people = new CellValues(grid);
    }

    CellValues people() {
        return people;
    }

    /** How many have been placed. */
    double inside() {
        return inside;
    }

    void add(LatLon place, double count) {
        add(GEOMETRY.createPoint(new Coordinate(place.lon(), place.lat())), count);
    }

    /** A point, or a polygon over which the people are spread evenly. */
    void add(Geometry shape, double count) {
        if (count == 0 || !area.intersects(shape)) {
            return;
        }
        if (shape.getArea() == 0) {
            addToNearestCell(shape.getCoordinate(), count);
            return;
        }
        Geometry part = area.covers(shape)
                ? shape
                : GEOMETRY.buildGeometry(PolygonExtracter.getPolygons(
                        OverlayNGRobust.overlay(shape, area.getGeometry(), OverlayNG.INTERSECTION)));
        double share = count * part.getArea() / shape.getArea();
        if (share == 0) {
            return;
        }
        int[] cells = {0};
        grid.forEachCellIn(part, (column, row) -> cells[0]++);
        if (cells[0] == 0) {
            addToNearestCell(part.getInteriorPoint().getCoordinate(), share);
        } else {
            grid.forEachCellIn(part, (column, row) -> people.add(column, row, share / cells[0]));
            inside += share;
        }
    }

    /** At the area's edge, the cell that holds a place may not be one of the area's. */
    private void addToNearestCell(Coordinate degrees, double count) {
        Coordinate metres = grid.utm().project(new LatLon(degrees.y, degrees.x));
        int column = (int) Math.floor(grid.column(metres.x));
        int row = (int) Math.floor(grid.row(metres.y));
        for (int ring = 0; ring <= Math.max(grid.columns(), grid.rows()); ring++) {
            for (int down = -ring; down <= ring; down++) {
                for (int across = -ring; across <= ring; across += Math.abs(down) == ring ? 1 : 2 * ring) {
                    if (grid.holds(column + across, row + down)) {
                        people.add(column + across, row + down, count);
                        inside += count;
                        return;
                    }
                }
            }
        }
    }
}
