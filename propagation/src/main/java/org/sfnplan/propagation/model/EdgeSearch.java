package org.sfnplan.propagation.model;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Ray;

/**
 * Finds the sample of largest ν on each of many sub-paths of one ray, with one sub-path in each vector lane. Neighbouring
 * receivers see nearly the same obstacles, so the lanes can skip together every block of samples whose {@link Skyline}
 * shows that it cannot beat what they have. The answer is that of a full scan.
 *
 * <p>Distances are in steps and heights are {@link Ray#riseM}. Samples are compared by h|h| / (d1 d2), which orders
 * them as ν does and needs no square root.
 */
final class EdgeSearch {
    /** The number of a question that was not asked. */
    static final int NONE = 0;

    /** The ν given where there is no edge. */
    private static final float CLEAR = -1;

    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;
    private static final float CLEAR_NU_SQUARED = (float) (Deygout.CLEAR_NU * Deygout.CLEAR_NU);

    enum Walk {
        /** Every sample counts. */
        ANY,
        /** From the near end on, counting only what lies past the first clear sample. */
        OUTWARD_PAST_GAP,
        /** The same from the far end back. */
        INWARD_PAST_GAP
    }

    private final Ray ray;
    private final Skyline skyline;
    private final int step;
    private final float gapAtStart;
    /** ν² = this × (d1 + d2) h² / (d1 d2). */
    private final float fresnel;

    private final float[] nearSteps;
    private final float[] nearM;
    private final float[] farSteps;
    private final float[] farM;
    private final float[] firsts;
    private final float[] lasts;
    private final float[] edges;
    private final float[] nus;
    private int count;

    EdgeSearch(Ray ray, Skyline skyline, Walk walk, double wavelengthM, int capacity) {
        this.ray = ray;
        this.skyline = skyline;
        step = walk == Walk.OUTWARD_PAST_GAP ? 1 : -1;
        gapAtStart = walk == Walk.ANY ? 1 : 0;
        fresnel = (float) (2 / (wavelengthM * ray.stepM()));
        nearSteps = Lanes.array(capacity + Lanes.COUNT);
        nearM = Lanes.array(capacity + Lanes.COUNT);
        farSteps = Lanes.array(capacity + Lanes.COUNT);
        farM = Lanes.array(capacity + Lanes.COUNT);
        firsts = Lanes.array(capacity + Lanes.COUNT);
        lasts = Lanes.array(capacity + Lanes.COUNT);
        edges = Lanes.array(capacity + Lanes.COUNT);
        nus = Lanes.array(capacity + Lanes.COUNT);
    }

    /** The first vector is never searched, so that its answers stay "no edge" for {@link #NONE}. */
    void clear() {
        count = Lanes.COUNT;
        nus[NONE] = CLEAR;
    }

    /** Asks for the edge among samples {@code first} to {@code last} of a sub-path. Returns the question's number. */
    int ask(float fromSteps, float fromM, float toSteps, float toM, int first, int last) {
        nearSteps[count] = fromSteps;
        nearM[count] = fromM;
        farSteps[count] = toSteps;
        farM[count] = toM;
        firsts[count] = first;
        lasts[count] = last;
        return count++;
    }

    /** The sample found; 0 where the sub-path is clear. */
    int edge(int question) {
        return (int) edges[question];
    }

    /** Under {@link Deygout#CLEAR_NU} where the sub-path is clear. */
    float nu(int question) {
        return nus[question];
    }

    void answer() {
        // Spare lanes repeat the last question, so that they open no block of their own.
        for (int last = count - 1; count % Lanes.COUNT != 0; ) {
            ask(nearSteps[last], nearM[last], farSteps[last], farM[last], (int) firsts[last], (int) lasts[last]);
        }
        for (int at = Lanes.COUNT; at < count; at += Lanes.COUNT) {
            int lowest = Integer.MAX_VALUE;
            int highest = 0;
            for (int lane = at; lane < at + Lanes.COUNT; lane++) {
                // The bits of floats that are not negative are in the same order as their values.
                lowest = Math.min(lowest, Float.floatToRawIntBits(firsts[lane]));
                highest = Math.max(highest, Float.floatToRawIntBits(lasts[lane]));
            }
            edgeScan(at, (int) Float.intBitsToFloat(lowest), (int) Float.intBitsToFloat(highest));
        }
        for (int at = Lanes.COUNT; at < count; at += Lanes.COUNT) {
            toNuLanes(at);
        }
    }

    private void edgeScan(int at, int lowest, int highest) {
        float[] riseM = ray.riseM();
        FloatVector near = FloatVector.fromArray(FLOATS, nearSteps, at);
        FloatVector far = FloatVector.fromArray(FLOATS, farSteps, at);
        FloatVector first = FloatVector.fromArray(FLOATS, firsts, at);
        FloatVector last = FloatVector.fromArray(FLOATS, lasts, at);
        FloatVector base = FloatVector.fromArray(FLOATS, nearM, at);
        FloatVector slope = FloatVector.fromArray(FLOATS, farM, at).sub(base).div(far.sub(near));
        FloatVector clear =
                FloatVector.broadcast(FLOATS, -CLEAR_NU_SQUARED / fresnel).div(far.sub(near));
        FloatVector best = clear;
        // The bits of best − clear. Their maximum is ready for the next sample far sooner than that of floats.
        IntVector bestExcess = IntVector.zero(IntVector.SPECIES_PREFERRED);
        FloatVector edge = FloatVector.zero(FLOATS);
        // 1 or 0 rather than a mask, which the JIT would put on the heap to carry it round the loop.
        FloatVector pastGap = FloatVector.broadcast(FLOATS, gapAtStart);

        int sample = step > 0 ? lowest : highest;
        int level = Skyline.FINE;
        while (sample >= lowest && sample <= highest) {
            int start = Math.max(sample & -(1 << level), lowest);
            int end = Math.min(sample | ((1 << level) - 1), highest);
            // The block's ground lies under a line from the transmitter, which is furthest over ours at an end.
            FloatVector from = first.blend((float) start, first.lt((float) start));
            FloatVector to = last.blend((float) end, last.compare(VectorOperators.GT, (float) end));
            FloatVector tilt = slope.neg().add(skyline.risePerStep(level, sample));
            FloatVector overM = from.blend(to, tilt.compare(VectorOperators.GT, 0f))
                    .mul(tilt)
                    .sub(base.sub(slope.mul(near)));
            FloatVector leastSpread = from.sub(near).mul(far.sub(to));
            FloatVector toBeat = best.mul(leastSpread.blend(to.sub(near).mul(far.sub(from)), best.lt(0f)));
            VectorMask<Float> inBlock = from.compare(VectorOperators.LE, to);
            if (!toBeat.lt(overM.mul(overM.abs())).and(inBlock).anyTrue()) {
                pastGap = pastGap.blend(1f, inBlock);
            } else if (level == Skyline.COARSE) {
                level = Skyline.FINE;
                continue;
            } else {
                for (int i = sample; i >= start && i <= end; i += step) {
                    FloatVector here = FloatVector.broadcast(FLOATS, (float) i);
                    FloatVector d1 = here.sub(near);
                    FloatVector h =
                            FloatVector.broadcast(FLOATS, riseM[i]).sub(base).sub(slope.mul(d1));
                    FloatVector score = h.mul(h.abs()).div(d1.mul(far.sub(here)));
                    VectorMask<Float> inRange =
                            first.compare(VectorOperators.LE, here).and(here.compare(VectorOperators.LE, last));
                    IntVector excess = clear.blend(score, inRange.and(pastGap.eq(1f)))
                            .sub(clear)
                            .reinterpretAsInts();
                    VectorMask<Float> better = bestExcess.lt(excess).cast(FLOATS);
                    bestExcess = bestExcess.max(excess);
                    pastGap = pastGap.blend(1f, inRange.and(score.compare(VectorOperators.LE, clear)));
                    best = best.blend(score, better);
                    edge = edge.blend(here, better);
                }
            }
            sample = step > 0 ? end + 1 : start - 1;
            if (((step > 0 ? sample : start) & ((1 << Skyline.COARSE) - 1)) == 0) {
                level = Skyline.COARSE;
            }
        }
        best.intoArray(nus, at);
        edge.intoArray(edges, at);
    }

    private void toNuLanes(int at) {
        FloatVector score = FloatVector.fromArray(FLOATS, nus, at);
        FloatVector length =
                FloatVector.fromArray(FLOATS, farSteps, at).sub(FloatVector.fromArray(FLOATS, nearSteps, at));
        FloatVector nu = score.abs().mul(length).mul(fresnel).sqrt();
        nu.blend(nu.neg(), score.lt(0f))
                .blend(CLEAR, FloatVector.fromArray(FLOATS, edges, at).eq(0f))
                .intoArray(nus, at);
    }
}
