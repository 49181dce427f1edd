package org.sfnplan.propagation.p1546;

import org.sfnplan.propagation.path.Link;

/** The field that scattering in the troposphere brings, however much the ground is in the way (§13). */
final class Troposcatter {
    static final double DEG_PER_KM = Math.toDegrees(1 / (4.0 / 3 * 6370));
    static final double DB_PER_DEG = 10;

    private static final double SURFACE_REFRACTIVITY = 325;

    private Troposcatter() {}

    /** {@code clearancesDeg} is the sum of the two terminals' clearance angles. */
    static double field(Link link, double km, double clearancesDeg) {
        double scatterDeg = Math.max(0, DEG_PER_KM * km + clearancesDeg);
        return unscatteredAt1Km(link) - 20 * Math.log10(km) - DB_PER_DEG * scatterDeg;
    }

    static double unscatteredAt1Km(Link link) {
        double logF = Math.log10(link.frequencyMhz());
        double frequencyDb = 5 * logF - 2.5 * (logF - 3.3) * (logF - 3.3);
        double timeDb = 10.1 * Math.pow(Math.log10(50 / link.timePercent()), 0.7);
        return 24.4 - frequencyDb + 0.15 * SURFACE_REFRACTIVITY + timeDb;
    }
}
