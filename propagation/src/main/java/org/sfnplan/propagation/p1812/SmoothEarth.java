package org.sfnplan.propagation.p1812;

/** A straight line that stands for the ground, by its altitude under each antenna (Attachment 1, §5.6). */
record SmoothEarth(double txM, double rxM) {
    /** By least squares. */
    static SmoothEarth fit(RadioProfile profile) {
        double[] x = profile.distanceKm();
        double[] h = profile.groundM();
        double v1 = 0;
        double v2 = 0;
        for (int i = 1; i <= profile.last(); i++) {
            v1 += (x[i] - x[i - 1]) * (h[i] + h[i - 1]);
            v2 += (x[i] - x[i - 1]) * (h[i] * (2 * x[i] + x[i - 1]) + h[i - 1] * (x[i] + 2 * x[i - 1]));
        }
        double d = profile.lengthKm();
        return new SmoothEarth((2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d));
    }

    /** Lowered by the height of the highest obstacle, most at the end that is nearer to it. */
    SmoothEarth forDiffraction(RadioProfile profile, Horizons horizons) {
        double d = profile.lengthKm();
        double obstacleM = 0;
        double txSlope = 0;
        double rxSlope = 0;
        for (int i = 1; i < profile.last(); i++) {
            double x = profile.distanceKm()[i];
            double overM = profile.groundM()[i]
                    - (horizons.tx().antennaM() * (d - x) + horizons.rx().antennaM() * x) / d;
            obstacleM = Math.max(obstacleM, overM);
            txSlope = Math.max(txSlope, overM / x);
            rxSlope = Math.max(rxSlope, overM / (d - x));
        }
        double perSlope = obstacleM > 0 ? obstacleM / (txSlope + rxSlope) : 0;
        return new SmoothEarth(txM - perSlope * txSlope, rxM - perSlope * rxSlope).underGround(profile);
    }

    /** No higher than the ground at either end. */
    SmoothEarth underGround(RadioProfile profile) {
        return new SmoothEarth(Math.min(txM, profile.groundM()[0]), Math.min(rxM, profile.groundM()[profile.last()]));
    }

    /** How far the ground between the horizons rises over this line. */
    double roughnessM(RadioProfile profile, Horizons horizons) {
        double slope = (rxM - txM) / profile.lengthKm();
        double highestM = Double.NEGATIVE_INFINITY;
        // Rounding can swap the horizons where points are in line.
        int first = Math.min(horizons.tx().point(), horizons.rx().point());
        int last = Math.max(horizons.tx().point(), horizons.rx().point());
        for (int i = first; i <= last; i++) {
            highestM = Math.max(highestM, profile.groundM()[i] - txM - slope * profile.distanceKm()[i]);
        }
        return highestM;
    }
}
