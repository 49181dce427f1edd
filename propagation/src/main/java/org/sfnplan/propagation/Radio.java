package org.sfnplan.propagation;

/** Constants and conversions. Frequencies are in MHz, and fields in dB(µV/m). */
public final class Radio {
    public static final double LIGHT_KM_PER_US = 0.299792458;
    /** The gain of a half-wave dipole: EIRP − ERP, and dBi − dBd. */
    public static final double DIPOLE_GAIN_DBI = 2.15;
    /** The Earth's radius under standard refraction. */
    public static final double EFFECTIVE_EARTH_RADIUS_M = 4.0 / 3 * 6_371_000;
    /** Natural-log units in one decibel. */
    public static final double LN_PER_DB = Math.log(10) / 10;

    private Radio() {}

    public static double wavelengthM(double frequencyMhz) {
        return LIGHT_KM_PER_US * 1000 / frequencyMhz;
    }

    public static double decibels(double powerRatio) {
        return 10 * Math.log10(powerRatio);
    }

    public static double powerRatio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    public static double fieldDbuvm(double erpKw, double basicLossDb, double frequencyMhz) {
        return 139.36 + decibels(erpKw) + 20 * Math.log10(frequencyMhz) - basicLossDb;
    }

    /** The field that puts this power into a receiver; the gain is the antenna's, in dBi, less the feeder's loss. */
    public static double fieldForPowerDbuvm(double powerDbw, double netGainDb, double frequencyMhz) {
        return powerDbw + 20 * Math.log10(frequencyMhz) + 107.2 - netGainDb;
    }

    public static double erpKw(double eirpDbw) {
        return powerRatio(eirpDbw - DIPOLE_GAIN_DBI) / 1000;
    }

    /** How far the ground at this distance lies under the transmitter's horizontal plane. */
    public static double earthDropM(double distanceM) {
        return distanceM * distanceM / (2 * EFFECTIVE_EARTH_RADIUS_M);
    }
}
