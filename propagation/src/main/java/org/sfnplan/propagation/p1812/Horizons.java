package org.sfnplan.propagation.p1812;

/**
 * What each antenna sees over the bare ground (Attachment 1, §4 and §5). With line of sight, each sees the other, and
 * both horizons are the point that comes nearest to obstructing.
 *
 * @param angularMrad θ, the angle between the two horizon rays
 */
record Horizons(Horizon tx, Horizon rx, double angularMrad) {
    /** The antenna's altitude, and its horizon's point, distance and elevation. */
    record Horizon(double antennaM, int point, double distanceKm, double elevationMrad) {}

    static Horizons of(Inputs inputs, RadioProfile profile) {
        double[] x = profile.distanceKm();
        double[] h = profile.groundM();
        double d = profile.lengthKm();
        double radiusKm = inputs.model().radiusKm();
        double txM = h[0] + inputs.link().txHeightM();
        double rxM = h[profile.last()] + inputs.link().rxHeightM();
        int txPoint = 1;
        int rxPoint = 1;
        double txSlope = Double.NEGATIVE_INFINITY;
        double rxSlope = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < profile.last(); i++) {
            double fromTx = slope(h[i] - txM, x[i], radiusKm);
            if (fromTx > txSlope) {
                txSlope = fromTx;
                txPoint = i;
            }
            double fromRx = slope(h[i] - rxM, d - x[i], radiusKm);
            if (fromRx >= rxSlope) {
                rxSlope = fromRx;
                rxPoint = i;
            }
        }
        if (txSlope <= slope(rxM - txM, d, radiusKm)) {
            txSlope = slope(rxM - txM, d, radiusKm);
            rxSlope = slope(txM - rxM, d, radiusKm);
            txPoint = new Bullington(x, h, txM, rxM, radiusKm, inputs.wavelengthM()).mainPoint();
            rxPoint = txPoint;
        }
        Horizon tx = new Horizon(txM, txPoint, x[txPoint], 1000 * Math.atan(txSlope));
        Horizon rx = new Horizon(rxM, rxPoint, d - x[rxPoint], 1000 * Math.atan(rxSlope));
        return new Horizons(tx, rx, 1000 * d / radiusKm + tx.elevationMrad + rx.elevationMrad);
    }

    private static double slope(double riseM, double distanceKm, double radiusKm) {
        return riseM / (1000 * distanceKm) - distanceKm / (2 * radiusKm);
    }

    double bothKm() {
        return tx.distanceKm + rx.distanceKm;
    }
}
