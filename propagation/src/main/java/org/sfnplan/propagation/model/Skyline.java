package org.sfnplan.propagation.model;

import org.sfnplan.propagation.path.Ray;

/** For blocks of 8 and of 64 samples of a ray, how high the highest of them looks from the transmitting antenna. */
final class Skyline {
    static final int FINE = 3;
    static final int COARSE = 6;

    private final float[] fine;
    private final float[] coarse;

    Skyline(int capacity) {
        fine = new float[(capacity >> FINE) + 1];
        coarse = new float[(fine.length >> (COARSE - FINE)) + 1];
    }

    void load(Ray ray) {
        reduce(ray.risePerStep(), ray.samples(), fine);
        reduce(fine, Math.ceilDiv(ray.samples(), 1 << FINE), coarse);
    }

    /** {@code level} is {@link #FINE} or {@link #COARSE}. */
    float risePerStep(int level, int sample) {
        return (level == FINE ? fine : coarse)[sample >> level];
    }

    private static void reduce(float[] values, int count, float[] maxima) {
        int whole = count >> 3;
        for (int block = 0; block < whole; block++) {
            int i = block << 3;
            maxima[block] = Math.max(
                    Math.max(Math.max(values[i], values[i + 1]), Math.max(values[i + 2], values[i + 3])),
                    Math.max(Math.max(values[i + 4], values[i + 5]), Math.max(values[i + 6], values[i + 7])));
        }
        maxima[whole] = -Float.MAX_VALUE;
        for (int i = whole << 3; i < count; i++) {
            maxima[whole] = Math.max(maxima[whole], values[i]);
        }
    }
}
