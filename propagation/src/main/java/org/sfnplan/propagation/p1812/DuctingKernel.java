package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.p1812.RayZones.Zones;
import org.sfnplan.propagation.path.Link;

/** {@link Ducting} for a ray's receivers. {@code antennaM} is the transmitting antenna's altitude. */
record DuctingKernel(Link link, double radiusKm, double antennaM) {
    private static final double LN_10 = Math.log(10);

    ReceiverLanes lossDb(
            RayPaths paths,
            ClimateKernel climate,
            HorizonsKernel horizons,
            SmoothEarthKernel smooth,
            ReceiverLanes roughnessM) {
        double f = link.frequencyMhz() / 1000;
        ReceiverLanes d = paths.lengthKm();
        ReceiverLanes txShieldMrad =
                horizons.txMrad().plus(horizons.txKm(), -0.1).atLeast(0);
        ReceiverLanes rxShieldMrad =
                horizons.rxMrad().plus(horizons.rxKm(), -0.1).atLeast(0);
        ReceiverLanes shieldMrad = txShieldMrad.plus(rxShieldMrad);
        ReceiverLanes lossDb = horizons.bothKm()
                .times(horizons.txKm().sqrt().times(txShieldMrad).linear(0.361 * Math.sqrt(f), 1))
                .times(horizons.rxKm().sqrt().times(rxShieldMrad).linear(0.361 * Math.sqrt(f), 1))
                .log10(20)
                .plus(Ducting.fixedDb(f))
                .plus(shieldMrad, 0.264 * Math.cbrt(f))
                .plus(horizons.angularMrad().minus(shieldMrad), Ducting.dbPerMrad(f, radiusKm));
        Zones zones = climate.zones();
        if (zones.anySea()) {
            ReceiverLanes none = paths.pool().constant(0);
            ReceiverLanes seaDb = seaCouplingDb(none, zones.txCoastKm(), horizons.txKm(), none)
                    .plus(seaCouplingDb(paths.rxM(), zones.rxCoastKm(), horizons.rxKm(), none));
            lossDb = lossDb.plus(zones.seaShare().ifUnder(Ducting.SEA_PATH_SHARE, none, seaDb));
        }
        ReceiverLanes lnKm = d.ln(1);
        ReceiverLanes alpha = lnKm.exp(3.1, 0)
                .times(climate.inlandness())
                .linear(-3.5e-9, -0.6)
                .atLeast(-3.4);
        ReceiverLanes roots = smooth.txOverM().sqrt().plus(smooth.rxOverM().sqrt());
        ReceiverLanes logGeometry = d.over(roots)
                .times(Math.sqrt(500 / radiusKm))
                .log10(2)
                .times(alpha)
                .atMost(0);
        ReceiverLanes rough = roughnessM
                .plus(-10)
                .atLeast(0)
                .times(d.minus(horizons.bothKm()).atMost(40).linear(6, 43));
        return lossDb.plus(timeDb(climate.logAnomalous().plus(logGeometry).plus(rough, -4.6e-5 / LN_10), d, lnKm));
    }

    private ReceiverLanes seaCouplingDb(
            ReceiverLanes overTxM, ReceiverLanes coastKm, ReceiverLanes horizonKm, ReceiverLanes none) {
        ReceiverLanes gainDb =
                coastKm.squared().atMost(100).exp(-0.25, 0).times(overTxM.fade(0.14, 0.14 * (antennaM - 50)));
        return horizonKm.atMost(Ducting.NEAR_COAST_KM).ifUnder(coastKm, none, gainDb.times(-6));
    }

    /** {@code log} is log10 of the percentage of time with ducting. */
    private ReceiverLanes timeDb(ReceiverLanes log, ReceiverLanes d, ReceiverLanes lnKm) {
        ReceiverLanes decay = log.linear(0.198, -4.8).times(log).plus(9.51).times(lnKm.exp(1.13, 0));
        ReceiverLanes gamma =
                log.linear(-1, 2.0058).ln(-1.012).plus(decay, -1e-6).exp(1, Math.log(1.076));
        ReceiverLanes logRatio = log.linear(-1, Math.log10(link.timePercent()));
        return logRatio.times(d.linear(0.0037, 1.2))
                .plus(logRatio.times(gamma).exp(LN_10, 0).linear(12, -12));
    }
}
