package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.path.Link;

/** Scatter from the troposphere (§4.4). */
final class Troposcatter {
    static final double DB_PER_MRAD = 0.573;

    private Troposcatter() {}

    static double lossDb(Inputs inputs, double lengthKm, Horizons horizons) {
        return fixedDb(inputs.link(), inputs.model())
                + 20 * Math.log10(lengthKm)
                + DB_PER_MRAD * horizons.angularMrad();
    }

    /** The terms that do not depend on the path. */
    static double fixedDb(Link link, P1812 model) {
        double f = link.frequencyMhz() / 1000;
        return 190.1
                + 25 * Math.log10(f)
                - 2.5 * Math.pow(Math.log10(f / 2), 2)
                - 0.15 * model.seaLevelRefractivity()
                - 10.125 * Math.pow(Math.log10(50 / link.timePercent()), 0.7);
    }
}
