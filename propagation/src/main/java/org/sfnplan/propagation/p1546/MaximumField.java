package org.sfnplan.propagation.p1546;

/** The fields that no path exceeds (§2). */
final class MaximumField {
    static final double AT_1_KM = 106.9;
    static final double SEA_RISES_KM = 8.94;

    private MaximumField() {}

    static double freeSpace(double km) {
        return AT_1_KM - 20 * Math.log10(km);
    }

    static double seaEnhancementDb(double km, double timePercent) {
        return 2.38 * (1 - Math.exp(-km / SEA_RISES_KM)) * Math.log10(50 / timePercent);
    }

    static double overSea(double km, double timePercent) {
        return freeSpace(km) + seaEnhancementDb(km, timePercent);
    }

    /** For a path with this share of sea (42), along the slope between its antennas. */
    static double of(double km, double seaShare, double timePercent, Slope slope) {
        return freeSpace(slope.slantKm(km)) + seaShare * seaEnhancementDb(km, timePercent);
    }
}
