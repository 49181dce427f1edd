package org.sfnplan.raster.terrain;

import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;

/** Heights from a formula of (latitude, longitude), at 3″. {@code name} must change whenever the formula does. */
record GeneratedHeights(String name, Envelope degrees, DoubleBinaryOperator heightM) implements HeightSource {
    private static final int POSTS_PER_DEGREE = 1200;

    @Override
    public String version() {
        return name + "|" + degrees;
    }

    @Override
    public boolean isSlowToPlace() {
        return false;
    }

    @Override
    public Frame frame() {
        return Frame.geographic(
                degrees.getMinX(),
                degrees.getMaxY(),
                POSTS_PER_DEGREE,
                (int) Math.round(degrees.getWidth() * POSTS_PER_DEGREE) + 1,
                (int) Math.round(degrees.getHeight() * POSTS_PER_DEGREE) + 1);
    }

    @Override
    public void read(RowSink rows) {
        Frame frame = frame();
        float[] heightsM = new float[frame.columns()];
        for (int row = 0; row < frame.rows(); row++) {
            double lat = degrees.getMaxY() - (double) row / POSTS_PER_DEGREE;
            for (int column = 0; column < heightsM.length; column++) {
                heightsM[column] =
                        (float) heightM.applyAsDouble(lat, degrees.getMinX() + (double) column / POSTS_PER_DEGREE);
            }
            rows.accept(row, heightsM);
        }
    }
}
