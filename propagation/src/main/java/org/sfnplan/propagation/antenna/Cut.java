package org.sfnplan.propagation.antenna;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Relative field against one angle, at every tenth of a degree, and straight in between. Its peak is 1. */
public final class Cut {
    private static final int PER_DEG = 10;

    private final float startDeg;
    private final float[] fields;

    private Cut(float startDeg, float[] fields) {
        this.startDeg = startDeg;
        this.fields = fields;
    }

    /** Tabulates a function, whose angle is in degrees. */
    static Cut of(int fromDeg, int toDeg, DoubleUnaryOperator field) {
        float[] fields = new float[(toDeg - fromDeg) * PER_DEG + 1];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = (float) field.applyAsDouble(fromDeg + (double) i / PER_DEG);
        }
        return new Cut(fromDeg, fields);
    }

    /** Beyond its ends, a cut keeps their values. */
    public float field(float angleDeg) {
        float place = Math.clamp((angleDeg - startDeg) * PER_DEG, 0f, fields.length - 1f);
        int below = Math.min((int) place, fields.length - 2);
        return fields[below] + (place - below) * (fields[below + 1] - fields[below]);
    }

    /** For a cut from 0° to 360°, at an angle of any size. */
    public float fieldAround(float angleDeg) {
        return field(angleDeg - 360 * (float) Math.floor(angleDeg * (1f / 360)));
    }

    /** Where a vertical cut is strongest: the middle of its top, or of the top nearest the horizontal if it has several. */
    public double beamDeg() {
        int level = Math.round(-startDeg * PER_DEG);
        int peak = level;
        for (int i = 0; i < fields.length; i++) {
            if (fields[i] > fields[peak]
                    || (fields[i] == fields[peak] && Math.abs(i - level) < Math.abs(peak - level))) {
                peak = i;
            }
        }
        int first = peak;
        int last = peak;
        while (first > 0 && fields[first - 1] == fields[peak]) {
            first--;
        }
        while (last < fields.length - 1 && fields[last + 1] == fields[peak]) {
            last++;
        }
        // A top that runs to an end of the cut has no known middle.
        boolean open = first == 0 || last == fields.length - 1;
        return startDeg + (open ? peak : (first + last) / 2.0) / PER_DEG;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut cut && startDeg == cut.startDeg && Arrays.equals(fields, cut.fields);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fields);
    }
}
