package org.sfnplan.server.tiles;

import org.locationtech.jts.geom.Envelope;

/** A 256-pixel tile of the Web Mercator map, numbered from the north-west as in XYZ addresses. */
public record TileAddress(int z, int x, int y) {
    public static final int PIXELS = 256;
    public static final int MAX_ZOOM = 22;

    private static final double EQUATOR_M = 40_075_016.7;

    public boolean exists() {
        return z >= 0 && z <= MAX_ZOOM && x >= 0 && y >= 0 && x < 1 << z && y < 1 << z;
    }

    /** At a pixel position, which is whole at a pixel's edges. */
    double lon(double column) {
        return (x + column / PIXELS) / (1 << z) * 360 - 180;
    }

    double lat(double row) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * (y + row / PIXELS) / (1 << z)))));
    }

    double pixelM(double lat) {
        return EQUATOR_M * Math.cos(Math.toRadians(lat)) / PIXELS / (1 << z);
    }

    /** The pixels whose centres lie in a box of degrees, as their first and last columns and rows; may be empty. */
    Envelope pixelsIn(Envelope degrees) {
        double left = Math.max(0, Math.ceil(column(degrees.getMinX()) - 0.5));
        double right = Math.min(PIXELS - 1, Math.floor(column(degrees.getMaxX()) - 0.5));
        double top = Math.max(0, Math.ceil(row(degrees.getMaxY()) - 0.5));
        double bottom = Math.min(PIXELS - 1, Math.floor(row(degrees.getMinY()) - 0.5));
        return left > right || top > bottom ? new Envelope() : new Envelope(left, right, top, bottom);
    }

    double column(double lon) {
        return ((lon + 180) / 360 * (1 << z) - x) * PIXELS;
    }

    double row(double lat) {
        double mercator = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2));
        return ((1 - mercator / Math.PI) / 2 * (1 << z) - y) * PIXELS;
    }
}
