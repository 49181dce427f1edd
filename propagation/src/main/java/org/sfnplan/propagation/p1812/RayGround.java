package org.sfnplan.propagation.p1812;

import java.util.List;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Surface;

/**
 * A ray's samples as the points of a {@link RadioProfile}: with one more at the edge of the mast's clearing. Point 0 is
 * the mast's foot. Heights are over the transmitting antenna, on a flat Earth.
 */
final class RayGround {
    static final float CLEARING_KM = (float) (RadioProfiles.CLEARING_M / 1000);

    final float[] distanceKm;
    final float[] bareM;
    final float[] coveredM;
    /** The sums v1 and v2 of {@link SmoothEarth#fit}, up to each point. */
    final double[] area;

    final double[] moment;
    int count;

    private final float antennaM;
    private final float txClutterM;
    private final float[] clutterByCodeM;
    private final float stepsPerKm;
    private final int edge;

    RayGround(Ray ray, Link link, Receivers receivers) {
        int capacity = ray.capacity() + 2;
        distanceKm = new float[capacity];
        bareM = new float[capacity];
        coveredM = new float[capacity];
        area = new double[capacity];
        moment = new double[capacity];
        antennaM = receivers.txGroundM() + (float) link.txHeightM();
        txClutterM = (float) receivers.txSurface().clutterM();
        List<Surface> surfaces = receivers.cover().surfaces();
        clutterByCodeM = new float[surfaces.size()];
        for (int code = 0; code < clutterByCodeM.length; code++) {
            clutterByCodeM[code] = (float) surfaces.get(code).clutterM();
        }
        stepsPerKm = ray.steps(1000);
        edge = (int) (CLEARING_KM * stepsPerKm) + 1;
        for (int i = 0; i < capacity; i++) {
            distanceKm[i] = i == edge ? CLEARING_KM : (i < edge ? i : i - 1) / stepsPerKm;
        }
    }

    void load(Ray ray) {
        float[] groundM = ray.groundM();
        byte[] codes = ray.codes();
        count = ray.samples() + 1;
        for (int i = 0; i < edge; i++) {
            bareM[i] = groundM[i] - antennaM;
            coveredM[i] = bareM[i];
        }
        float share = CLEARING_KM * stepsPerKm - (edge - 1);
        bareM[edge] = bareM[edge - 1] + share * (groundM[edge] - groundM[edge - 1]);
        coveredM[edge] = bareM[edge] + txClutterM;
        for (int i = edge + 1; i < count; i++) {
            bareM[i] = groundM[i - 1] - antennaM;
            coveredM[i] = bareM[i] + clutterByCodeM[codes[i - 1]];
        }
        double v1 = 0;
        double v2 = 0;
        for (int i = 1; i < count; i++) {
            float x0 = distanceKm[i - 1];
            float x1 = distanceKm[i];
            v1 += (x1 - x0) * (bareM[i] + bareM[i - 1]);
            v2 += (x1 - x0) * (bareM[i] * (2 * x1 + x0) + bareM[i - 1] * (x1 + 2 * x0));
            area[i] = v1;
            moment[i] = v2;
        }
    }

    /** The last point that is no further than this. */
    int pointAt(float km) {
        int point = (int) (km * stepsPerKm) + (km >= CLEARING_KM ? 1 : 0);
        return Math.min(point, count - 1);
    }
}
