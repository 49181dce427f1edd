package org.sfnplan.propagation.p1812;

/** The loss with no obstacle (§4.2). */
final class LineOfSight {

    private LineOfSight() {}

    static double freeSpaceDb(Inputs inputs, double lengthKm, Horizons horizons) {
        double slantKm =
                Math.hypot(lengthKm, (horizons.tx().antennaM() - horizons.rx().antennaM()) / 1000);
        return 92.4 + 20 * Math.log10(inputs.frequencyGhz() * slantKm);
    }

    /** What multipath and focusing add for this share of the time: nothing at 50 %, and a gain under that. */
    static double focusingDb(Horizons horizons, double timePercent) {
        return 2.6 * (1 - Math.exp(-0.1 * horizons.bothKm())) * Math.log10(timePercent / 50);
    }
}
