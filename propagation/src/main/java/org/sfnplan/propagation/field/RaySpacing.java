package org.sfnplan.propagation.field;

import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.path.PathModel;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.terrain.Terrain;

/**
 * How far apart a sweep's samples are, along a ray and from one ray to the next. It is the same for all tiles of a
 * grid, so that they meet without a seam.
 */
record RaySpacing(double alongM, double acrossM) {
    private static final double COARSEST_M = 90;
    /** Between samples further apart than this in height, hilltops slip through and the losses come out too low. */
    private static final double RISE_PER_STEP_M = 6.5;

    private static final int PROBES_PER_SIDE = 24;
    /** About 90 m. */
    private static final double PROBE_DEG = 1 / 1200.0;

    /** {@code slope} is the grid's {@link #meanSlope}. */
    static RaySpacing of(Terrain terrain, Grid grid, PathModel model, double slope) {
        double cellM = Math.min(grid.cellM(), COARSEST_M);

        Envelope box = grid.area().degrees().getEnvelopeInternal();

        double steepM = Math.clamp(RISE_PER_STEP_M / slope, COARSEST_M / 2, COARSEST_M);
        if (model.needsFineRays()) {
            return new RaySpacing(Profile.STEP_M, Math.min(cellM, Math.max(steepM / 2, Profile.STEP_M)));
        }
        double alongM = Math.min(Math.min(cellM, steepM), terrain.finestResolutionM(box) * 1.02);
        return new RaySpacing(Math.max(alongM, Profile.STEP_M), Math.min(cellM, steepM));
    }

    /** From south to north, over the land. */
    static double meanSlope(Terrain terrain, Grid grid) {
        Envelope box = grid.area().degrees().getEnvelopeInternal();
        double sumM = 0;
        int count = 0;
        for (int row = 0; row < PROBES_PER_SIDE; row++) {
            for (int column = 0; column < PROBES_PER_SIDE; column++) {
                double lat = box.getMinY() + box.getHeight() * (row + 0.5) / PROBES_PER_SIDE;
                double lon = box.getMinX() + box.getWidth() * (column + 0.5) / PROBES_PER_SIDE;
                double riseM = Math.abs(terrain.heightOrNaN(lat + PROBE_DEG, lon) - terrain.heightOrNaN(lat, lon));
                if (riseM > 0) {
                    sumM += riseM;
                    count++;
                }
            }
        }
        return sumM / Math.max(count, 1) / COARSEST_M;
    }
}
