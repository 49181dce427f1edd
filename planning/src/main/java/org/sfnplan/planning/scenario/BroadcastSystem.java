package org.sfnplan.planning.scenario;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sfnplan.propagation.Radio;

/** The signal that every transmitter of the network sends. */
public record BroadcastSystem(
        String standard,
        OptionalInt channel,
        double frequencyMhz,
        double bandwidthMhz,
        double usefulUs,
        double guardUs,
        double requiredCnDb,
        OptionalDouble bitRateMbps) {

    /** How much longer one path may be than another before its signal starts to interfere. */
    public double guardKm() {
        return guardUs * Radio.LIGHT_KM_PER_US;
    }
}
