package org.sfnplan.propagation.p1546;

import java.util.Arrays;

/** The small functions that several steps share. Numbers in brackets are equations of Annex 5. */
final class Formulas {
    static final double KNIFE_EDGE_FROM = -0.7806;

    private Formulas() {}

    /** J(ν) (12a). */
    static double knifeEdgeDb(double nu) {
        double v = nu - 0.1;
        return nu > KNIFE_EDGE_FROM ? 6.9 + 20 * Math.log10(Math.sqrt(v * v + 1) + v) : 0;
    }

    /** The size of ν for clutter 27 m from an antenna, and this much higher or lower (28, 30). */
    static double clutterNu(double frequencyMhz, double differenceM) {
        return 0.0108 * Math.sqrt(frequencyMhz * differenceM * atanDeg(differenceM / 27));
    }

    /** The inverse complementary normal distribution, by the approximation that the method prescribes (39). */
    static double inverseNormal(double probability) {
        if (probability > 0.5) {
            return -inverseNormal(1 - probability);
        }
        double t = Math.sqrt(-2 * Math.log(probability));
        return t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    }

    /** The distance at which 0.6 of the first Fresnel zone just clears a smooth Earth (41). */
    static double fresnelClearKm(double frequencyMhz, double txHeightM, double rxHeightM) {
        double heightM = Math.max(txHeightM, 0);
        double flatKm = 0.0000389 * frequencyMhz * heightM * rxHeightM;
        double horizonKm = 4.1 * (Math.sqrt(heightM) + Math.sqrt(rxHeightM));
        return Math.max(flatKm * horizonKm / (flatKm + horizonKm), 0.001);
    }

    /** How far x lies from a to b on a logarithmic axis: 0 at a, and 1 at b. */
    static double logShare(double x, double a, double b) {
        return Math.log(x / a) / Math.log(b / a);
    }

    static double between(double a, double b, double share) {
        return a + (b - a) * share;
    }

    /** The lower of the two neighbours of x in a sorted list, or of the nearest two entries if x is outside it. */
    static int lower(double[] sorted, double x) {
        int found = Arrays.binarySearch(sorted, x);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, sorted.length - 2);
    }

    static double atanDeg(double slope) {
        return Math.toDegrees(Math.atan(slope));
    }
}
