package org.sfnplan.spectrum.demand;

import java.util.List;
import java.util.Map;

/** Steps 6 to 10 at one scale. */
record Estimate(List<Capacity> capacities, List<Spectrum> spectra, List<Need> needs, List<Peak> peaks) {
    /** Steps 6 and 7, for one link. {@code blocking} is that of each of the {@code calls}. */
    record Capacity(
            Load load,
            List<KaufmanRoberts.Calls> calls,
            List<Double> blocking,
            double circuitKbps,
            PacketQueue queue,
            double packetKbps) {}

    /** Step 8, for both links. */
    record Spectrum(Load.Site site, boolean multicast, double circuitKbps, double packetKbps, double efficiency) {
        double mhz() {
            return (circuitKbps + packetKbps) / efficiency / 1000;
        }
    }

    /** Step 9, for one group in one teledensity and period. {@code operatorMhz} is what each operator deploys. */
    record Need(
            Period period,
            Teledensity teledensity,
            int group,
            Map<Cell, Double> operatorMhz,
            double guardsMhz,
            double unadjustedMhz,
            double adjustedMhz) {}

    /** Step 10, for one group or for both where they share. The place is where the adjusted need peaks. */
    record Peak(
            List<Integer> groups, Period period, Teledensity teledensity, double unadjustedMhz, double adjustedMhz) {}

    double unadjustedMhz() {
        return peaks.stream().mapToDouble(Peak::unadjustedMhz).sum();
    }

    double adjustedMhz() {
        return peaks.stream().mapToDouble(Peak::adjustedMhz).sum();
    }
}
