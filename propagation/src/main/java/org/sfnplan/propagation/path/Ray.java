package org.sfnplan.propagation.path;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;

/**
 * The ground along one bearing from the mast, shared by the receivers that lie nearest to it. Sample i is i steps from
 * the mast. One object serves all of a tile's rays, one after another.
 */
public final class Ray {
    /**
     * A receiver lies up to half a cell to the side of its ray, so a sample right beside it could stand for a wall that
     * is not there. Those nearer than this are left out, as is all ground within one step on a plain profile.
     */
    private static final float CLEAR_OF_RECEIVER_M = (float) Profile.STEP_M;

    private final float stepM;
    private final float stepsPerM;
    private final float antennaM;
    private final float[] groundM;
    private final byte[] codes;
    private final float[] riseM;
    private final float[] risePerStep;
    private final int[] horizons;
    private final float[] dropM;
    private final float[] inverse;
    private double bearingDeg;
    private int samples;
    private int from;
    private int to;

    /** {@code antennaM} is the transmitting antenna's altitude. */
    public Ray(double stepM, double maxDistanceM, double antennaM) {
        this.stepM = (float) stepM;
        this.antennaM = (float) antennaM;
        stepsPerM = (float) (1 / stepM);
        int capacity = Lanes.padded((int) (maxDistanceM / stepM) + 3);
        groundM = new float[capacity];
        codes = new byte[capacity];
        riseM = new float[capacity];
        risePerStep = new float[capacity];
        horizons = new int[capacity];
        dropM = new float[capacity];
        inverse = new float[capacity];
        for (int i = 1; i < capacity; i++) {
            dropM[i] = (float) Radio.earthDropM(i * stepM);
            inverse[i] = 1f / i;
        }
    }

    /** Takes the first {@code samples} of {@link #groundM} as the ground for receivers {@code from} up to {@code to}. */
    public void load(double bearingDeg, int samples, int from, int to) {
        this.bearingDeg = bearingDeg;
        this.samples = samples;
        this.from = from;
        this.to = to;
        horizonScan();
    }

    private void horizonScan() {
        for (int i = 0; i < samples; i += Lanes.COUNT) {
            FloatVector rise = FloatVector.fromArray(Lanes.FLOATS, groundM, i)
                    .sub(antennaM)
                    .sub(FloatVector.fromArray(Lanes.FLOATS, dropM, i));
            rise.intoArray(riseM, i);
            rise.mul(FloatVector.fromArray(Lanes.FLOATS, inverse, i)).intoArray(risePerStep, i);
        }
        risePerStep[0] = -Float.MAX_VALUE;
        int horizon = 0;
        float steepest = -Float.MAX_VALUE;
        for (int start = 0; start < samples; start += Lanes.COUNT) {
            // Far from the mast, most stretches lie wholly under the horizon.
            if (FloatVector.fromArray(Lanes.FLOATS, risePerStep, start)
                    .compare(VectorOperators.GT, steepest)
                    .anyTrue()) {
                for (int i = start; i < Math.min(start + Lanes.COUNT, samples); i++) {
                    if (risePerStep[i] > steepest) {
                        steepest = risePerStep[i];
                        horizon = i;
                    }
                    horizons[i] = horizon;
                }
            } else {
                IntVector.broadcast(IntVector.SPECIES_PREFERRED, horizon).intoArray(horizons, start);
            }
        }
    }

    public float stepM() {
        return stepM;
    }

    public float steps(float distanceM) {
        return distanceM * stepsPerM;
    }

    public int samples() {
        return samples;
    }

    /** The most samples that any ray of this tile has. */
    public int capacity() {
        return groundM.length;
    }

    /** The first of this ray's receivers. */
    public int from() {
        return from;
    }

    /** One past its last. */
    public int to() {
        return to;
    }

    /** Altitudes. */
    public float[] groundM() {
        return groundM;
    }

    /** Indexes in the cover's surfaces, filled only for models that {@link PathModel#usesCoverOnPath}. */
    public byte[] codes() {
        return codes;
    }

    public double bearingDeg() {
        return bearingDeg;
    }

    /** Heights over the horizontal plane through the transmitting antenna, so with the Earth's curve in them. */
    public float[] riseM() {
        return riseM;
    }

    /** {@link #riseM} over the distance in steps: how high each sample looks from the antenna. */
    public float[] risePerStep() {
        return risePerStep;
    }

    /** The same kind of height, for something at this distance and altitude. */
    public float riseM(float distanceM, float altitudeM) {
        return altitudeM - antennaM - distanceM * distanceM * (float) (0.5 / Radio.EFFECTIVE_EARTH_RADIUS_M);
    }

    /** The last sample that can obstruct a receiver at this distance; 0 if there is none. */
    public int lastBefore(float distanceM) {
        return Math.max(0, (int) ((distanceM - CLEAR_OF_RECEIVER_M) * stepsPerM));
    }

    /** Of samples 1 to {@code last}, the one that looks highest from the antenna; 0 if there is none. */
    public int horizon(int last) {
        return horizons[last];
    }
}
