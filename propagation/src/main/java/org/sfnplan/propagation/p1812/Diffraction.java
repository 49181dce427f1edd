package org.sfnplan.propagation.p1812;

import java.util.Arrays;

/**
 * The delta-Bullington loss for one radius of the Earth (§4.3.4): Bullington's over the real profile, plus what that
 * method misses over a smooth one. Clutter counts here, and nowhere else.
 */
record Diffraction(double actualDb, double smoothDb, double sphereDb) {
    /** An antenna is taken to be at least this high over the smooth surface, as rounding could make it 0. */
    static final double LOWEST_M = 1e-3;

    static Diffraction of(Inputs inputs, RadioProfile profile, Horizons horizons, double seaShare, double radiusKm) {
        double[] x = profile.distanceKm();
        double[] topM = new double[x.length];
        Arrays.setAll(topM, i -> profile.groundM()[i] + profile.clutterM()[i]);
        double txM = horizons.tx().antennaM();
        double rxM = horizons.rx().antennaM();
        SmoothEarth smooth = SmoothEarth.fit(profile).forDiffraction(profile, horizons);
        double txOverM = Math.max(txM - smooth.txM(), LOWEST_M);
        double rxOverM = Math.max(rxM - smooth.rxM(), LOWEST_M);
        Sphere sphere = new Sphere(inputs, profile.lengthKm(), txOverM, rxOverM, radiusKm);
        Bullington level = new Bullington(x, new double[x.length], txOverM, rxOverM, radiusKm, inputs.wavelengthM());
        return new Diffraction(
                new Bullington(x, topM, txM, rxM, radiusKm, inputs.wavelengthM()).lossDb(),
                inputs.closedForm() ? sphere.bullingtonDb() : level.lossDb(),
                sphere.lossDb(seaShare));
    }

    double lossDb() {
        return actualDb + Math.max(0, sphereDb - smoothDb);
    }
}
