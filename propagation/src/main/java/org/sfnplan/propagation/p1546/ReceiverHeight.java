package org.sfnplan.propagation.p1546;

import org.sfnplan.propagation.path.Link;

/** The correction from the curves' receiver, at the top of its clutter and at least 10 m up, to the real one (§9). */
final class ReceiverHeight {
    static final double REFERENCE_M = 10;

    private ReceiverHeight() {}

    static double correctionDb(Terminals terminals, double txHeightM, double km) {
        Link link = terminals.link();
        return switch (terminals.surroundings()) {
            case RURAL -> inOpenDb(link);
            case SEA -> bySeaDb(link, txHeightM, km);
            case SUBURBAN, URBAN, DENSE_URBAN -> inClutterDb(link, terminals.rxClutterM(), txHeightM, km);
        };
    }

    static double dbPerDecade(Link link) {
        return 3.2 + 6.2 * Math.log10(link.frequencyMhz());
    }

    static double inOpenDb(Link link) {
        return dbPerDecade(link) * Math.log10(link.rxHeightM() / REFERENCE_M);
    }

    private static double inClutterDb(Link link, double clutterM, double txHeightM, double km) {
        // Clutter 15 m away looks lower to a signal that comes from above (27).
        double seenM = Math.max(1, (1000 * km * clutterM - 15 * txHeightM) / (1000 * km - 15));
        double gainDb = link.rxHeightM() < seenM
                ? 6.03 - Formulas.knifeEdgeDb(Formulas.clutterNu(link.frequencyMhz(), seenM - link.rxHeightM()))
                : dbPerDecade(link) * Math.log10(link.rxHeightM() / seenM);
        return gainDb + dbPerDecade(link) * Math.log10(Math.min(seenM / REFERENCE_M, 1));
    }

    /** A low receiver loses nothing while the path clears the water (29). */
    static double bySeaDb(Link link, double txHeightM, double km) {
        double clearAt10Km = Formulas.fresnelClearKm(link.frequencyMhz(), txHeightM, REFERENCE_M);
        if (link.rxHeightM() >= REFERENCE_M || km >= clearAt10Km) {
            return inOpenDb(link);
        }
        double clearKm = Formulas.fresnelClearKm(link.frequencyMhz(), txHeightM, link.rxHeightM());
        return km <= clearKm ? 0 : inOpenDb(link) * Formulas.logShare(km, clearKm, clearAt10Km);
    }
}
