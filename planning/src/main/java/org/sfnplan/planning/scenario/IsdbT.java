package org.sfnplan.planning.scenario;

import java.util.List;

/** The timing, bit rates and thresholds of ISDB-T in 6 MHz. */
final class IsdbT {
    static final int SEGMENTS = 13;
    static final List<String> GUARDS = List.of("1/4", "1/8", "1/16", "1/32");
    static final List<String> MODULATIONS = List.of("dqpsk", "qpsk", "16qam", "64qam");
    static final List<String> CODE_RATES = List.of("1/2", "2/3", "3/4", "5/6", "7/8");

    private static final int[] BITS = {2, 2, 4, 6};
    /** On a Gaussian channel, by modulation and code rate. */
    private static final double[][] REQUIRED_CN_DB = {
        {6.2, 7.7, 8.7, 9.6, 10.4},
        {4.9, 6.6, 7.5, 8.5, 9.1},
        {11.5, 13.5, 14.6, 15.6, 16.2},
        {16.5, 18.7, 20.1, 21.3, 22.0}
    };

    private static final double REED_SOLOMON_RATE = 188.0 / 204;

    private IsdbT() {}

    static double usefulUs(int mode) {
        return 252 << (mode - 1);
    }

    static double requiredCnDb(String modulation, String codeRate) {
        return REQUIRED_CN_DB[MODULATIONS.indexOf(modulation)][CODE_RATES.indexOf(codeRate)];
    }

    static double segmentMbps(int mode, double guardUs, String modulation, String codeRate) {
        int dataCarriers = 96 << (mode - 1);
        double bitsPerSymbol =
                dataCarriers * BITS[MODULATIONS.indexOf(modulation)] * fraction(codeRate) * REED_SOLOMON_RATE;
        return bitsPerSymbol / (usefulUs(mode) + guardUs);
    }

    /** Such as "3/4". */
    static double fraction(String text) {
        int slash = text.indexOf('/');
        return Double.parseDouble(text.substring(0, slash)) / Double.parseDouble(text.substring(slash + 1));
    }
}
