package org.sfnplan.planning.sfn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sfnplan.propagation.Lanes;

/** {@link SchwartzYeh} for a row of places, with its integrals read from a table. All parts share one deviation. */
final class SchwartzYehKernel {
    private static final int PER_GAP = 32;
    private static final int PER_VARIANCE = 16;
    /** A part that is this far under the sum, 139 dB, adds nothing. */
    private static final int MAX_GAP = 32;
    /** The logarithm of a power of 0 is below this, and that of any signal is above. */
    private static final float ABSENT = -80;
    /** By variance, and then by gap: the lift's mean, variance and slope. Grown to the widest deviation yet asked for. */
    private static final List<float[]> LIFTS = new ArrayList<>();

    private final int places;
    private final float partVariance;
    private final float[][] lifts;
    private final Rows logs;
    private int parts;
    // The sum so far, at the place in hand.
    private float mean;
    private float variance;

    SchwartzYehKernel(double partVariance, int places) {
        this.places = places;
        this.partVariance = (float) partVariance;
        // A sum never varies more than its parts do, so twice theirs is the most that a pair can have.
        lifts = lifts((int) (2 * partVariance * PER_VARIANCE) + 3);
        logs = new Rows(places);
    }

    private static synchronized float[][] lifts(int rows) {
        while (LIFTS.size() < rows) {
            float[] row = new float[3 * (MAX_GAP * PER_GAP + 1)];
            for (int g = 0; g <= MAX_GAP * PER_GAP; g++) {
                SchwartzYeh.Lift lift = SchwartzYeh.lift((double) g / PER_GAP, (double) LIFTS.size() / PER_VARIANCE);
                row[3 * g] = (float) lift.mean();
                row[3 * g + 1] = (float) lift.variance();
                row[3 * g + 2] = (float) lift.slope();
            }
            LIFTS.add(row);
        }
        return LIFTS.toArray(float[][]::new);
    }

    void include(Signals signals) {
        for (int t = 0; t < signals.size(); t++) {
            Lanes.log(signals.power(t), 1, logs.get(parts++), places);
        }
    }

    /** Sums what was included since the last call, into the log of the linear mean and the variance of the log. */
    void sum(boolean withNoise, float[] logMeans, float[] variances) {
        float[][] rows = new float[parts][];
        Arrays.setAll(rows, logs::get);
        float[] sorted = new float[parts];
        parts = 0;
        for (int i = 0; i < places; i++) {
            int count = strongestFirst(rows, i, sorted);
            mean = count == 0 ? ABSENT : sorted[0];
            variance = count == 0 ? 0 : partVariance;
            for (int p = 1; p < count; p++) {
                add(sorted[p], partVariance);
            }
            if (withNoise) {
                add(0, 0);
            }
            logMeans[i] = mean + variance / 2;
            variances[i] = variance;
        }
    }

    private static int strongestFirst(float[][] rows, int place, float[] sorted) {
        int count = 0;
        for (float[] row : rows) {
            float log = row[place];
            if (log > ABSENT) {
                int at = count++;
                for (; at > 0 && sorted[at - 1] < log; at--) {
                    sorted[at] = sorted[at - 1];
                }
                sorted[at] = log;
            }
        }
        return count;
    }

    private void add(float otherMean, float otherVariance) {
        float column = Math.abs(mean - otherMean) * PER_GAP;
        float row = (variance + otherVariance) * PER_VARIANCE;
        if (otherMean > mean) {
            mean = otherMean;
            variance = otherVariance;
        }
        if (column >= MAX_GAP * PER_GAP) {
            return;
        }
        float[] low = lifts[(int) row];
        float[] high = lifts[(int) row + 1];
        int at = 3 * (int) column;
        float across = column - (int) column;
        float up = row - (int) row;
        mean += between(low, high, at, across, up);
        variance = variance * (1 - 2 * between(low, high, at + 2, across, up)) + between(low, high, at + 1, across, up);
    }

    private static float between(float[] low, float[] high, int at, float across, float up) {
        float below = low[at] + across * (low[at + 3] - low[at]);
        return below + up * (high[at] + across * (high[at + 3] - high[at]) - below);
    }
}
