package org.sfnplan.propagation.model;

import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;

/** The mean altitude toward each receiver of a ray, over the stretch that an effective height is taken from. */
public final class MeanGround {
    private MeanGround() {}

    /** {@code sums} is scratch space as long as the ray. */
    public static void fill(Ray ray, Receivers receivers, float[] sums, float[] meansM) {
        float[] groundM = ray.groundM();
        float toSteps = ray.steps((float) Hata.MEAN_TO_M);
        int needed = Math.min(ray.samples(), (int) toSteps + 2);
        // Summed as heights over the mast's foot, which keeps the floats small and so precise.
        float footM = groundM[0];
        float sum = 0;
        for (int i = 1; i < needed; i++) {
            sum += (groundM[i - 1] + groundM[i]) / 2 - footM;
            sums[i] = sum;
        }
        float farMeanM =
                ray.samples() > toSteps + 1 ? mean(groundM, sums, ray.steps((float) Hata.MEAN_FROM_M), toSteps) : footM;
        for (int r = ray.from(); r < ray.to(); r++) {
            float steps = ray.steps(receivers.distanceM()[r]);
            meansM[r] = steps >= toSteps ? farMeanM : mean(groundM, sums, (float) Hata.SHORT_MEAN_FROM * steps, steps);
        }
    }

    private static float mean(float[] groundM, float[] sums, float fromSteps, float toSteps) {
        float integral = integral(groundM, sums, toSteps) - integral(groundM, sums, fromSteps);
        return groundM[0] + (toSteps > fromSteps ? integral / (toSteps - fromSteps) : 0);
    }

    private static float integral(float[] groundM, float[] sums, float steps) {
        int whole = (int) steps;
        float part = steps - whole;
        return sums[whole] + part * (groundM[whole] - groundM[0] + (groundM[whole + 1] - groundM[whole]) * part / 2);
    }
}
