package org.sfnplan.propagation.p1546;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;

/**
 * The slope up to the highest-looking ground within 16 km before each receiver of a ray.
 *
 * <p>A receiver lies a little to the side of its ray, and on a hillside that puts it metres above or below the ray's
 * ground. Close by, its own path is offset from the ray by about as much, which counts, as one degree is worth up to
 * 9 dB. So the near samples are moved by that offset, less and less with distance.
 */
final class ClearanceKernel {
    /** Samples come in blocks of this many, whole vectors on any processor. The nearest block has exact distances. */
    private static final int BLOCK = 16;
    /** For the others, a receiver's place between two samples is rounded to one of this many. */
    private static final int PHASES = 4;
    /** The distance over which the cross slope of a hillside fades. */
    private static final double OFFSET_FADES_M = 200;
    /** Added to slopes to make them positive, and so in the order of their bits. Nothing steeper down matters. */
    private static final float LIFT = 8;

    private static final float NO_GROUND_M = -1e12f;

    private final float stepM;
    private final int farCount;
    /** The ray's ground, after a window's length of nothing. */
    private final float[] groundM;

    // These run toward the receiver, and end at the last sample before it.
    private final float[] nearBackM = new float[BLOCK];
    private final float[] nearOffsetShare = new float[BLOCK];
    private final float[] farPerM;
    private final float[] farLift;

    ClearanceKernel(Ray ray) {
        stepM = ray.stepM();
        double gapM = Profile.STEP_M + stepM / 2;
        int window = (int) ((1000 * PathTerrain.RX_REACH_KM - gapM) / stepM) + 1;
        farCount = Math.ceilDiv(window - BLOCK, BLOCK) * BLOCK;
        groundM = new float[farCount + BLOCK + ray.capacity()];
        Arrays.fill(groundM, NO_GROUND_M);
        for (int i = 0; i < BLOCK; i++) {
            nearBackM[i] = (BLOCK - 1 - i) * stepM;
            nearOffsetShare[i] = (float) Math.exp(-(nearBackM[i] + gapM) / OFFSET_FADES_M);
        }
        farPerM = new float[PHASES * farCount];
        farLift = new float[farCount];
        for (int i = 0; i < farCount; i++) {
            int back = farCount + BLOCK - 1 - i;
            farLift[i] = back < window ? LIFT : NO_GROUND_M;
            for (int phase = 0; phase < PHASES; phase++) {
                farPerM[phase * farCount + i] =
                        (float) (1 / (Profile.STEP_M + (back + (phase + 0.5) / PHASES) * stepM));
            }
        }
    }

    void fill(Ray ray, Receivers receivers, float rxHeightM, float[] slopes) {
        float[] rayM = ray.groundM();
        System.arraycopy(rayM, 0, groundM, farCount + BLOCK - 1, ray.samples());
        for (int r = ray.from(); r < ray.to(); r++) {
            float distanceM = receivers.distanceM()[r];
            float steps = ray.steps(distanceM);
            int whole = (int) steps;
            float besideM = rayM[whole] + (rayM[whole + 1] - rayM[whole]) * (steps - whole);
            float ownM = receivers.groundM()[r];
            int last = ray.lastBefore(distanceM);
            float gapM = distanceM - last * stepM;
            slopes[r] = steepestScan(last, gapM < 1 ? 1 : gapM, ownM + rxHeightM, ownM - besideM);
        }
    }

    /** {@code gapM} is the distance from the ray's sample {@code last} to the receiver. */
    private float steepestScan(int last, float gapM, float antennaM, float offsetM) {
        IntVector steepest = IntVector.zero(IntVector.SPECIES_PREFERRED);
        for (int i = 0; i < BLOCK; i += Lanes.COUNT) {
            steepest = steepest.max(FloatVector.fromArray(Lanes.FLOATS, nearOffsetShare, i)
                    .mul(offsetM)
                    .add(FloatVector.fromArray(Lanes.FLOATS, groundM, last + farCount + i))
                    .sub(antennaM)
                    .div(FloatVector.fromArray(Lanes.FLOATS, nearBackM, i).add(gapM))
                    .add(LIFT)
                    .reinterpretAsInts());
        }
        int phase = Math.max(0, Math.min((int) ((gapM - (float) Profile.STEP_M) * (PHASES / stepM)), PHASES - 1));
        for (int i = 0; i < farCount; i += Lanes.COUNT) {
            steepest = steepest.max(FloatVector.fromArray(Lanes.FLOATS, groundM, last + i)
                    .sub(antennaM)
                    .mul(FloatVector.fromArray(Lanes.FLOATS, farPerM, phase * farCount + i))
                    .add(FloatVector.fromArray(Lanes.FLOATS, farLift, i))
                    .reinterpretAsInts());
        }
        return Float.intBitsToFloat(steepest.reduceLanes(VectorOperators.MAX)) - LIFT;
    }
}
