package org.sfnplan.propagation.p1812;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.sfnplan.propagation.Lanes;

/**
 * One value for each receiver of a ray, with arithmetic on all of them at once, so that a kernel reads like its formulas.
 * Each result is taken from a {@link Pool}, and lasts until that is reset for the next ray.
 */
final class ReceiverLanes {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;
    private static final double LN_10 = Math.log(10);

    /** Lends the same arrays to one ray after another. */
    static final class Pool {
        /** The most receivers at a time: few enough for a whole calculation to stay in the processor's cache. */
        static final int CAPACITY = 256;

        private final List<ReceiverLanes> all = new ArrayList<>();
        private int used;
        private int count;
        private int padded;

        void reset(int receivers) {
            used = 0;
            count = receivers;
            padded = Lanes.padded(receivers);
        }

        /** The receivers, and as many more as fill the last vector. */
        int padded() {
            return padded;
        }

        /** Its values are whatever was there. */
        ReceiverLanes take() {
            if (used == all.size()) {
                all.add(new ReceiverLanes(this));
            }
            return all.get(used++);
        }

        ReceiverLanes constant(double value) {
            ReceiverLanes out = take();
            Arrays.fill(out.values, 0, padded, (float) value);
            return out;
        }

        /** Spare lanes repeat the last receiver. */
        ReceiverLanes copy(float[] source, int from) {
            ReceiverLanes out = take();
            System.arraycopy(source, from, out.values, 0, count);
            Arrays.fill(out.values, count, padded, source[from + count - 1]);
            return out;
        }
    }

    final float[] values = Lanes.array(Pool.CAPACITY);
    private final Pool pool;

    private ReceiverLanes(Pool pool) {
        this.pool = pool;
    }

    /** this × factor + offset. */
    ReceiverLanes linear(double factor, double offset) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, values, i)
                    .mul((float) factor)
                    .add((float) offset)
                    .intoArray(out.values, i);
        }
        return out;
    }

    /** this + other × factor. */
    ReceiverLanes plus(ReceiverLanes other, double factor) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector term = FloatVector.fromArray(FLOATS, other.values, i).mul((float) factor);
            FloatVector.fromArray(FLOATS, values, i).add(term).intoArray(out.values, i);
        }
        return out;
    }

    ReceiverLanes times(ReceiverLanes other) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, values, i)
                    .mul(FloatVector.fromArray(FLOATS, other.values, i))
                    .intoArray(out.values, i);
        }
        return out;
    }

    ReceiverLanes over(ReceiverLanes other) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, values, i)
                    .div(FloatVector.fromArray(FLOATS, other.values, i))
                    .intoArray(out.values, i);
        }
        return out;
    }

    ReceiverLanes sqrt() {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector.fromArray(FLOATS, values, i).sqrt().intoArray(out.values, i);
        }
        return out;
    }

    ReceiverLanes clamp(double min, double max) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            FloatVector value = FloatVector.fromArray(FLOATS, values, i);
            value.blend((float) min, value.lt((float) min))
                    .blend((float) max, value.compare(VectorOperators.GT, (float) max))
                    .intoArray(out.values, i);
        }
        return out;
    }

    boolean isZero() {
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            if (!FloatVector.fromArray(FLOATS, values, i).eq(0f).allTrue()) {
                return false;
            }
        }
        return true;
    }

    /** this < limit ? under : otherwise. What is not chosen may be NaN. */
    ReceiverLanes ifUnder(ReceiverLanes limit, ReceiverLanes under, ReceiverLanes otherwise) {
        ReceiverLanes out = pool.take();
        for (int i = 0; i < pool.padded; i += Lanes.COUNT) {
            VectorMask<Float> isUnder =
                    FloatVector.fromArray(FLOATS, values, i).lt(FloatVector.fromArray(FLOATS, limit.values, i));
            FloatVector.fromArray(FLOATS, otherwise.values, i)
                    .blend(FloatVector.fromArray(FLOATS, under.values, i), isUnder)
                    .intoArray(out.values, i);
        }
        return out;
    }

    ReceiverLanes ifUnder(double limit, ReceiverLanes under, ReceiverLanes otherwise) {
        return ifUnder(pool.constant(limit), under, otherwise);
    }

    /** scale × ln(this). */
    ReceiverLanes ln(double scale) {
        ReceiverLanes out = pool.take();
        Lanes.log(values, (float) scale, out.values, pool.padded);
        return out;
    }

    /** exp(this × factor + offset). */
    ReceiverLanes exp(double factor, double offset) {
        ReceiverLanes out = pool.take();
        Lanes.exp(values, (float) factor, (float) offset, out.values, pool.padded);
        return out;
    }

    /** The angle of this slope. */
    ReceiverLanes atanMrad() {
        ReceiverLanes out = pool.constant(1);
        Lanes.atan2Deg(values, out.values, out.values, pool.padded);
        return out.times(Math.toRadians(1000));
    }

    /** scale × log10(this). */
    ReceiverLanes log10(double scale) {
        return ln(scale / LN_10);
    }

    ReceiverLanes pow(double exponent) {
        return ln(exponent).exp(1, 0);
    }

    ReceiverLanes plus(double offset) {
        return linear(1, offset);
    }

    ReceiverLanes times(double factor) {
        return linear(factor, 0);
    }

    ReceiverLanes plus(ReceiverLanes other) {
        return plus(other, 1);
    }

    ReceiverLanes minus(ReceiverLanes other) {
        return plus(other, -1);
    }

    ReceiverLanes squared() {
        return times(this);
    }

    ReceiverLanes min(ReceiverLanes other) {
        return ifUnder(other, this, other);
    }

    ReceiverLanes max(ReceiverLanes other) {
        return ifUnder(other, other, this);
    }

    ReceiverLanes atLeast(double min) {
        return clamp(min, Float.MAX_VALUE);
    }

    ReceiverLanes atMost(double max) {
        return clamp(-Float.MAX_VALUE, max);
    }

    /** From this, at a weight of 0, to the other, at 1. */
    ReceiverLanes toward(ReceiverLanes other, ReceiverLanes weight) {
        return plus(other.minus(this).times(weight));
    }

    /** 1 / (1 + exp(this × factor + offset)), which is (1 − tanh) / 2 of half that argument. */
    ReceiverLanes fade(double factor, double offset) {
        return pool.constant(1)
                .over(linear(factor, offset).clamp(-30, 30).exp(1, 0).plus(1));
    }

    /** scale × ln(exp(this / scale) + exp(other / scale)): a smooth maximum or, with a negative scale, minimum. */
    ReceiverLanes soften(ReceiverLanes other, double scale) {
        ReceiverLanes high = max(other);
        ReceiverLanes low = min(other);
        ReceiverLanes easing =
                high.minus(low).exp(-1 / Math.abs(scale), 0).plus(1).ln(scale);
        return (scale > 0 ? high : low).plus(easing);
    }
}
