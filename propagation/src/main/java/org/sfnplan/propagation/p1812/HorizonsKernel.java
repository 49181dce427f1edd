package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.p1812.ObstacleKernel.Obstacles;

/**
 * {@link Horizons} for a ray's receivers. With line of sight, the horizon point is the one that looks highest from the
 * transmitter, and not the one of largest ν: it bears only on ducting, which has under 1 % of the weight there.
 */
record HorizonsKernel(
        ReceiverLanes txKm,
        ReceiverLanes txMrad,
        ReceiverLanes rxKm,
        ReceiverLanes rxMrad,
        ReceiverLanes bothKm,
        ReceiverLanes angularMrad) {
    static HorizonsKernel of(ReceiverLanes lengthKm, Obstacles bare, double radiusKm) {
        ReceiverLanes arcMrad = lengthKm.times(1000 / radiusKm);
        ReceiverLanes txMrad =
                bare.directSlope().plus(bare.txSlope().atLeast(0)).times(0.001).atanMrad();
        ReceiverLanes rxMrad = bare.rxSlope()
                .minus(bare.directSlope())
                .minus(arcMrad)
                .times(0.001)
                .atanMrad();
        ReceiverLanes rxKm = lengthKm.minus(bare.rxAtKm());
        return new HorizonsKernel(
                bare.txAtKm(),
                txMrad,
                rxKm,
                rxMrad,
                bare.txAtKm().plus(rxKm),
                txMrad.plus(rxMrad).plus(arcMrad));
    }
}
