package org.sfnplan.raster.terrain;

/**
 * Reprojecting or clipping a file that has no no-data value surrounds it with zeros, which would pass for a plain at sea
 * level. A real coast has low ground beside the sea; a collar ends in a cliff all round.
 */
final class ZeroCollar {
    private static final float LOWEST_CLIFF_M = 100;

    private ZeroCollar() {}

    /** Turns such zeros into no-data. */
    static void remove(Posts posts) {
        int right = posts.columns() - 1;
        int bottom = posts.rows() - 1;
        if (posts.get(0, 0) != 0
                || posts.get(right, 0) != 0
                || posts.get(0, bottom) != 0
                || posts.get(right, bottom) != 0) {
            return;
        }
        long high = 0;
        for (int row = 0; row <= bottom; row++) {
            for (int column = 0; column <= right; column++) {
                float heightM = posts.get(column, row);
                if (heightM != 0 && heightM < LOWEST_CLIFF_M) {
                    return;
                }
                high += heightM > 0 ? 1 : 0;
            }
        }
        // Mostly zeros is open sea, or a test plain with a wall on it.
        if (3 * high < (long) posts.columns() * posts.rows()) {
            return;
        }
        for (int row = 0; row <= bottom; row++) {
            for (int column = 0; column <= right; column++) {
                if (posts.get(column, row) == 0) {
                    posts.set(column, row, Float.NaN);
                }
            }
        }
    }
}
