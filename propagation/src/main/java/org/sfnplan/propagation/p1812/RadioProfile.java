package org.sfnplan.propagation.p1812;

/** A path as the Recommendation sees it (§3.2): three points or more, from the transmitter at distance 0. */
public record RadioProfile(double[] distanceKm, double[] groundM, double[] clutterM, Zone[] zones) {
    int last() {
        return distanceKm.length - 1;
    }

    public double lengthKm() {
        return distanceKm[last()];
    }

    /** The length of path that a point stands for: zones change halfway between points. */
    double widthKm(int point) {
        return (distanceKm[Math.min(point + 1, last())] - distanceKm[Math.max(point - 1, 0)]) / 2;
    }
}
