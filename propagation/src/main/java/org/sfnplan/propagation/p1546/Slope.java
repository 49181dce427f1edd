package org.sfnplan.propagation.p1546;

/** What the difference in the antennas' altitudes does to a path (§14), and paths under 1 km (§15). */
record Slope(double dropM) {
    /** Up to here the field is that of free space. */
    static final double FREE_KM = 0.04;

    double slantKm(double km) {
        return Math.hypot(km, dropM / 1000);
    }

    double correctionDb(double km) {
        return 20 * Math.log10(km / slantKm(km));
    }

    double shortPathField(double km, double fieldAt1Km) {
        if (km <= FREE_KM) {
            return MaximumField.freeSpace(slantKm(km));
        }
        double share = Formulas.logShare(slantKm(km), slantKm(FREE_KM), slantKm(1));
        return Formulas.between(MaximumField.freeSpace(slantKm(FREE_KM)), fieldAt1Km, share);
    }
}
