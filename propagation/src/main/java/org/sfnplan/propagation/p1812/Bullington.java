package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.path.Obstacle;

/** Diffraction over a profile, as over one knife edge where the two horizon rays cross (§4.3.1). */
record Bullington(double[] distanceKm, double[] heightM, double txM, double rxM, double radiusKm, double wavelengthM) {
    /** An edge whose ν is under this causes no loss. */
    static final double CLEAR_NU = -0.78;

    double lossDb() {
        return edge().lossDb();
    }

    /** The one edge: the point of largest ν in line of sight, and else where the horizon rays cross. */
    Obstacle edge() {
        double d = lengthKm();
        double txSlope = Double.NEGATIVE_INFINITY;
        double rxSlope = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < distanceKm.length - 1; i++) {
            txSlope = Math.max(txSlope, overRayM(i) / distanceKm[i]);
            rxSlope = Math.max(rxSlope, overRayM(i) / (d - distanceKm[i]));
        }
        if (txSlope <= 0) {
            int main = mainPoint();
            return new Obstacle(1000 * distanceKm[main], heightM[main], nu(main), lossDb(nu(main), d));
        }
        double x = d * rxSlope / (txSlope + rxSlope);
        double altitudeM = txSlope * x + (txM * (d - x) + rxM * x) / d - 500 * x * (d - x) / radiusKm;
        double nu = crossingNu(txSlope, rxSlope, d, wavelengthM);
        return new Obstacle(1000 * x, altitudeM, nu, lossDb(nu, d));
    }

    /** Slopes are in m/km over the direct ray. This form of equation 19 also holds at grazing. */
    static double crossingNu(double txSlope, double rxSlope, double lengthKm, double wavelengthM) {
        return Math.sqrt(Math.max(0, 0.002 * lengthKm * txSlope * rxSlope / wavelengthM));
    }

    static double edgeNu(double overRayM, double atKm, double lengthKm, double wavelengthM) {
        return overRayM * Math.sqrt(0.002 * lengthKm / (wavelengthM * atKm * (lengthKm - atKm)));
    }

    static double lossDb(double nu, double lengthKm) {
        double edgeDb = nu > CLEAR_NU ? 6.9 + 20 * Math.log10(Math.hypot(nu - 0.1, 1) + nu - 0.1) : 0;
        return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * lengthKm);
    }

    /** The point of largest ν; the last, if several tie. */
    int mainPoint() {
        int main = 1;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < distanceKm.length - 1; i++) {
            double nu = nu(i);
            if (nu >= largest) {
                largest = nu;
                main = i;
            }
        }
        return main;
    }

    private double nu(int point) {
        return edgeNu(overRayM(point), distanceKm[point], lengthKm(), wavelengthM);
    }

    private double overRayM(int point) {
        double d = lengthKm();
        double x = distanceKm[point];
        return heightM[point] + 500 * x * (d - x) / radiusKm - (txM * (d - x) + rxM * x) / d;
    }

    private double lengthKm() {
        return distanceKm[distanceKm.length - 1];
    }
}
