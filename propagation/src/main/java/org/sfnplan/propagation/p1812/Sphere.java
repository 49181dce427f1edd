package org.sfnplan.propagation.p1812;

/** Diffraction over a smooth Earth, between antennas {@code txM} and {@code rxM} above it (§4.3.2 and §4.3.3). */
record Sphere(Inputs inputs, double lengthKm, double txM, double rxM, double radiusKm) {
    double lossDb(double seaShare) {
        if (beyondHorizon()) {
            return firstTermDb(radiusKm, seaShare);
        }
        double atKm = reflectionKm();
        double neededM = 17.456 * Math.sqrt(atKm * (lengthKm - atKm) * inputs.wavelengthM() / lengthKm);
        if (clearanceM(atKm) > neededM) {
            return 0;
        }
        double grazingRadiusKm = 500 * Math.pow(lengthKm / (Math.sqrt(txM) + Math.sqrt(rxM)), 2);
        return (1 - clearanceM(atKm) / neededM) * Math.max(0, firstTermDb(grazingRadiusKm, seaShare));
    }

    /** The Bullington loss of this path, in the closed form that needs no profile. */
    double bullingtonDb() {
        if (!beyondHorizon()) {
            double atKm = reflectionKm();
            return Bullington.lossDb(
                    Bullington.edgeNu(-clearanceM(atKm), atKm, lengthKm, inputs.wavelengthM()), lengthKm);
        }
        double bulge = 500 * lengthKm / radiusKm;
        double direct = (rxM - txM) / lengthKm;
        double txSlope = bulge - 2 * Math.sqrt(500 * txM / radiusKm) - direct;
        double rxSlope = bulge - 2 * Math.sqrt(500 * rxM / radiusKm) + direct;
        return Bullington.lossDb(Bullington.crossingNu(txSlope, rxSlope, lengthKm, inputs.wavelengthM()), lengthKm);
    }

    private boolean beyondHorizon() {
        return lengthKm >= Math.sqrt(0.002 * radiusKm) * (Math.sqrt(txM) + Math.sqrt(rxM));
    }

    /** From the transmitter to where the ray would be reflected. */
    private double reflectionKm() {
        double c = (txM - rxM) / (txM + rxM);
        double m = 250 * lengthKm * lengthKm / (radiusKm * (txM + rxM));
        // Equation 24c, with cos(π/3 + arccos(x) / 3) as sin(arcsin(x) / 3), which keeps its digits on short paths.
        double sine = Math.clamp(1.5 * c * Math.sqrt(3 * m / Math.pow(m + 1, 3)), -1, 1);
        double b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.sin(Math.asin(sine) / 3);
        return lengthKm * Math.clamp((1 + b) / 2, 1e-9, 1 - 1e-9);
    }

    private double clearanceM(double atKm) {
        double restKm = lengthKm - atKm;
        return ((txM - 500 * atKm * atKm / radiusKm) * restKm + (rxM - 500 * restKm * restKm / radiusKm) * atKm)
                / lengthKm;
    }

    private double firstTermDb(double earthKm, double seaShare) {
        return seaShare * firstTermDb(earthKm, Ground.SEA) + (1 - seaShare) * firstTermDb(earthKm, Ground.LAND);
    }

    private double firstTermDb(double earthKm, Ground ground) {
        double f = inputs.frequencyGhz();
        double k = ground.admittance(f, inputs.model().polarization()) / Math.cbrt(earthKm);
        double k2 = k * k;
        double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
        double x = 21.88 * beta * Math.cbrt(f / (earthKm * earthKm)) * lengthKm;
        double distanceDb =
                x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * Math.pow(x, 1.425);
        double perM = 0.9575 * beta * beta * Math.cbrt(f * f / earthKm);
        return -distanceDb - heightGainDb(perM * txM, k) - heightGainDb(perM * rxM, k);
    }

    private static double heightGainDb(double b, double k) {
        double gainDb =
                b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8 : 20 * Math.log10(b + 0.1 * b * b * b);
        return Math.max(gainDb, 2 + 20 * Math.log10(k));
    }
}
