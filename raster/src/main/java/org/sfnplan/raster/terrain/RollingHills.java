package org.sfnplan.raster.terrain;

import java.util.function.DoubleBinaryOperator;

/** Made-up relief for the examples to stand on: seeded gradient noise, from 40 km uplands down to 600 m knolls. */
public record RollingHills(long seed, double meanM, double reliefM) implements DoubleBinaryOperator {
    private static final int OCTAVES = 7;
    private static final double WAVES_PER_DEGREE = 2.7;
    /** How much of its height each octave hands to the next. This gives slopes of 3° to 4°, as on the plateau. */
    private static final double PERSISTENCE = 0.6;

    @Override
    public double applyAsDouble(double lat, double lon) {
        double x = lon * WAVES_PER_DEGREE;
        double y = lat * WAVES_PER_DEGREE;
        double amplitudeM = reliefM;
        double heightM = meanM;
        for (int octave = 0; octave < OCTAVES; octave++) {
            heightM += amplitudeM * noise(x, y, octave);
            amplitudeM *= PERSISTENCE;
            // Turning as well as doubling keeps the lattices of the octaves from lining up.
            double turnedX = 1.6 * x - 1.2 * y;
            y = 1.2 * x + 1.6 * y;
            x = turnedX;
        }
        return heightM;
    }

    private double noise(double x, double y, int octave) {
        long column = (long) Math.floor(x);
        long row = (long) Math.floor(y);
        double dx = x - (double) column;
        double dy = y - (double) row;
        double low = blend(slope(column, row, octave, dx, dy), slope(column + 1, row, octave, dx - 1, dy), dx);
        double high = blend(
                slope(column, row + 1, octave, dx, dy - 1), slope(column + 1, row + 1, octave, dx - 1, dy - 1), dx);
        return blend(low, high, dy);
    }

    private static double blend(double from, double to, double share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    }

    /** The height, at (dx, dy) from a lattice node, of the random plane through that node. */
    private double slope(long column, long row, int octave, double dx, double dy) {
        long hash =
                column * 0x9E3779B97F4A7C15L + row * 0xC2B2AE3D27D4EB4FL + (seed * 8 + octave) * 0x165667B19E3779F9L;
        hash = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
        return ((short) (hash >>> 48) * dx + (short) (hash >>> 32) * dy) / Short.MAX_VALUE;
    }
}
