package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.p1812.RayZones.Zones;

/**
 * {@link Climate} for a ray's receivers.
 *
 * @param logAnomalous log10 of β0
 */
record ClimateKernel(Zones zones, ReceiverLanes inlandness, ReceiverLanes logAnomalous) {
    private static final double LN_10 = Math.log(10);

    static ClimateKernel of(Zones zones, ReceiverLanes latitudeDeg) {
        ReceiverLanes tau =
                zones.inlandKm().atLeast(1e-3).pow(2.41).exp(-4.12e-4, 0).linear(-1, 1);
        ReceiverLanes logMu1 = zones.landKm()
                .over(tau.linear(-6.6, 16))
                .exp(-LN_10, 0)
                .plus(tau.exp(-5 * 0.354 * LN_10, -5 * 0.496 * LN_10))
                .log10(0.2)
                .atMost(0);
        ReceiverLanes latitude = latitudeDeg.max(latitudeDeg.times(-1));
        ReceiverLanes temperate = latitude.linear(-0.015, 1.67).plus(logMu1.times(latitude.linear(0.0176, 0.065)));
        return new ClimateKernel(zones, tau, latitude.ifUnder(70, temperate, logMu1.linear(1.3, Math.log10(4.17))));
    }

    /** As {@link Prediction#anomalousWeight}. β0 is always under 50 %. */
    ReceiverLanes anomalousWeight(double timePercent) {
        ReceiverLanes t = logAnomalous.linear(-2 * LN_10, 4 * LN_10).sqrt();
        ReceiverLanes above = t.linear(0.010328, 0.802853).times(t).plus(2.515516698);
        ReceiverLanes below =
                t.linear(0.001308, 0.189269).times(t).plus(1.432788).times(t).plus(1);
        return below.times(Normal.exceeded(timePercent))
                .over(t.times(below).minus(above))
                .atMost(1);
    }
}
