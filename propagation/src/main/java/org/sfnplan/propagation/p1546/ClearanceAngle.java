package org.sfnplan.propagation.p1546;

/** The correction for ground that rises before the receiver (§11). */
final class ClearanceAngle {
    static final double MIN_DEG = 0.55;
    static final double MAX_DEG = 40;

    private ClearanceAngle() {}

    static double correctionDb(double frequencyMhz, double angleDeg) {
        return inCurvesDb(frequencyMhz)
                - Formulas.knifeEdgeDb(nuPerDeg(frequencyMhz) * Math.clamp(angleDeg, MIN_DEG, MAX_DEG));
    }

    /** The loss that the curves already hold. */
    static double inCurvesDb(double frequencyMhz) {
        return Formulas.knifeEdgeDb(0.036 * Math.sqrt(frequencyMhz));
    }

    static double nuPerDeg(double frequencyMhz) {
        return 0.065 * Math.sqrt(frequencyMhz);
    }
}
