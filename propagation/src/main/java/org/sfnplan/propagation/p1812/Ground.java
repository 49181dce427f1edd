package org.sfnplan.propagation.p1812;

/** The electrical constants of the two kinds of surface (§4.3.3). */
enum Ground {
    LAND(22, 0.003),
    SEA(80, 5);

    private final double permittivity;
    private final double siemensPerM;

    Ground(double permittivity, double siemensPerM) {
        this.permittivity = permittivity;
        this.siemensPerM = siemensPerM;
    }

    /** The normalized surface admittance K, times the cube root of the Earth's radius in km. */
    double admittance(double frequencyGhz, Polarization polarization) {
        double conduction = 18 * siemensPerM / frequencyGhz;
        double horizontal = 0.036 / Math.cbrt(frequencyGhz) / Math.sqrt(Math.hypot(permittivity - 1, conduction));
        return polarization == Polarization.HORIZONTAL ? horizontal : horizontal * Math.hypot(permittivity, conduction);
    }
}
