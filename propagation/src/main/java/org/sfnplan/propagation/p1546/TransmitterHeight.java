package org.sfnplan.propagation.p1546;

/** A figure's field for any transmitting height h1 (§4). */
record TransmitterHeight(double heightM, double timePercent, double maxField) {
    static final double LOWEST_CURVE_M = 10;
    static final double MIN_OVER_SEA_M = 3;
    static final double MAX_M = 3000;

    private static final double[] NU_PER_DEG = {1.35, 3.31, 6.00};

    double overLand(Figure figure, double km) {
        if (heightM >= LOWEST_CURVE_M) {
            return Math.min(betweenCurves(figure, km), maxField);
        }
        return heightM >= 0 ? underCurves(figure, km) : atZero(figure, km) + valleyDb(figure.frequency(), heightM);
    }

    double overSea(Figure figure, double km) {
        if (heightM >= LOWEST_CURVE_M) {
            return overLand(figure, km);
        }
        double frequencyMhz = Figure.FREQUENCIES_MHZ[figure.frequency()];
        double clearKm = Formulas.fresnelClearKm(frequencyMhz, heightM, 10);
        double clearAt20Km = Formulas.fresnelClearKm(frequencyMhz, 20, 10);
        if (km <= clearKm) {
            return maxField;
        }
        if (km < clearAt20Km) {
            return Formulas.between(
                    MaximumField.overSea(clearKm, timePercent),
                    betweenCurves(figure, clearAt20Km),
                    Formulas.logShare(km, clearKm, clearAt20Km));
        }
        // (11c). The reference software divides by ln 2 here, which breaks the curve at this distance.
        return Formulas.between(betweenCurves(figure, km), underCurves(figure, km), (km - clearAt20Km) / km);
    }

    /** (8) */
    private double betweenCurves(Figure figure, double km) {
        int low = Formulas.lower(Figure.HEIGHTS_M, heightM);
        double share = Formulas.logShare(heightM, Figure.HEIGHTS_M[low], Figure.HEIGHTS_M[low + 1]);
        return Formulas.between(figure.field(low, km), figure.field(low + 1, km), share);
    }

    /** (9) */
    private double underCurves(Figure figure, double km) {
        return Formulas.between(atZero(figure, km), figure.field(0, km), heightM / LOWEST_CURVE_M);
    }

    /** (9a) */
    static double atZero(Figure figure, double km) {
        double at10 = figure.field(0, km);
        return at10 + 0.5 * (at10 - figure.field(1, km) + valleyDb(figure.frequency(), -10));
    }

    /** For an antenna under the mean ground, which is taken as an obstacle 9 km away (12). */
    static double valleyDb(int frequency, double heightM) {
        return 6.03 - Formulas.knifeEdgeDb(NU_PER_DEG[frequency] * Formulas.atanDeg(-heightM / 9000));
    }
}
