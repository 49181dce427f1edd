package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.p1812.Horizons.Horizon;

/** Ducting and reflection from layers (§4.5). */
final class Ducting {
    /** Antennas couple into a sea duct only on paths with this share of sea, ... */
    static final double SEA_PATH_SHARE = 0.75;
    /** ... and from this near to the coast. */
    static final double NEAR_COAST_KM = 5;

    private Ducting() {}

    static double lossDb(Inputs inputs, RadioProfile profile, Climate climate, Horizons horizons) {
        double f = inputs.frequencyGhz();
        double radiusKm = inputs.model().radiusKm();
        double txCoastKm = profile.zones()[0] == Zone.SEA ? 0 : inputs.txCoastKm();
        double rxCoastKm = profile.zones()[profile.last()] == Zone.SEA ? 0 : inputs.rxCoastKm();
        double couplingDb = fixedDb(f)
                + 20 * Math.log10(horizons.bothKm())
                + shieldingDb(horizons.tx(), f)
                + shieldingDb(horizons.rx(), f)
                + seaCouplingDb(horizons.tx(), txCoastKm, climate)
                + seaCouplingDb(horizons.rx(), rxCoastKm, climate);
        double angularMrad =
                1000 * profile.lengthKm() / radiusKm + unshieldedMrad(horizons.tx()) + unshieldedMrad(horizons.rx());
        double percent = ductingPercent(radiusKm, profile, climate, horizons);
        return couplingDb
                + dbPerMrad(f, radiusKm) * angularMrad
                + timeDb(inputs.link().timePercent(), percent, profile.lengthKm());
    }

    /** The part of the coupling loss that depends on the frequency alone. Long waves are trapped less well. */
    static double fixedDb(double f) {
        return 102.45 + 20 * Math.log10(f) + (f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0);
    }

    static double dbPerMrad(double f, double radiusKm) {
        return 5e-5 * radiusKm * Math.cbrt(f);
    }

    private static double unshieldedMrad(Horizon horizon) {
        return Math.min(horizon.elevationMrad(), 0.1 * horizon.distanceKm());
    }

    private static double shieldingDb(Horizon horizon, double f) {
        double mrad = horizon.elevationMrad() - unshieldedMrad(horizon);
        return 20 * Math.log10(1 + 0.361 * mrad * Math.sqrt(f * horizon.distanceKm())) + 0.264 * mrad * Math.cbrt(f);
    }

    private static double seaCouplingDb(Horizon horizon, double coastKm, Climate climate) {
        if (climate.seaShare() < SEA_PATH_SHARE || coastKm > Math.min(horizon.distanceKm(), NEAR_COAST_KM)) {
            return 0;
        }
        return -3 * Math.exp(-0.25 * coastKm * coastKm) * (1 + Math.tanh(0.07 * (50 - horizon.antennaM())));
    }

    /** β: β0, less for a long path between low antennas, and less over rough ground. */
    private static double ductingPercent(double radiusKm, RadioProfile profile, Climate climate, Horizons horizons) {
        double d = profile.lengthKm();
        SmoothEarth smooth = SmoothEarth.fit(profile).underGround(profile);
        double roots = Math.sqrt(Math.max(horizons.tx().antennaM() - smooth.txM(), Diffraction.LOWEST_M))
                + Math.sqrt(Math.max(horizons.rx().antennaM() - smooth.rxM(), Diffraction.LOWEST_M));
        double alpha = Math.max(-3.4, -0.6 - 3.5e-9 * Math.pow(d, 3.1) * climate.inlandness());
        double geometry = Math.min(1, Math.pow(500 * d * d / (radiusKm * roots * roots), alpha));
        double betweenKm = Math.min(d - horizons.bothKm(), 40);
        double roughM = Math.max(0, smooth.roughnessM(profile, horizons) - 10);
        return climate.anomalousPercent() * geometry * Math.exp(-4.6e-5 * roughM * (43 + 6 * betweenKm));
    }

    private static double timeDb(double timePercent, double ductingPercent, double d) {
        double log = Math.log10(ductingPercent);
        double gamma = 1.076
                / Math.pow(2.0058 - log, 1.012)
                * Math.exp(-(9.51 - 4.8 * log + 0.198 * log * log) * 1e-6 * Math.pow(d, 1.13));
        double ratio = timePercent / ductingPercent;
        return -12 + (1.2 + 0.0037 * d) * Math.log10(ratio) + 12 * Math.pow(ratio, gamma);
    }
}
