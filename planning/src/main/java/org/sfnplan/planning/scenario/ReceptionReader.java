package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.Radio;

/** Reads a scenario's {@code reception}. */
final class ReceptionReader {
    /** Boltzmann's constant times 290 K. */
    private static final double THERMAL_W_PER_HZ = 1.380649e-23 * 290;

    private ReceptionReader() {}

    static Reception read(Section scenario, BroadcastSystem system) {
        Section reception = scenario.section(
                "reception",
                "height_m",
                "gain_dbi",
                "feeder_loss_db",
                "noise_figure_db",
                "noise_dbw",
                "directional",
                "location_percent",
                "sigma_db",
                "sync",
                "sync_threshold_db",
                "echo_weight",
                "equalization_us",
                "summation",
                "k",
                "probability");
        double heightM = reception.number("height_m", Range.positive(3000), 10);
        double netGainDb = reception.number("gain_dbi", Range.of(-30, 40), 12.15)
                - reception.number("feeder_loss_db", Range.of(0, 40), 4);
        double noiseDbw = noiseDbw(reception, system);
        if (reception.flag("directional", false)) {
            throw reception.get("directional").error("a directional receiving antenna is not available. Use false");
        }
        double locationPercent = reception.number("location_percent", Range.of(1, 99.9), 95);
        double sigmaDb = reception.number("sigma_db", Range.of(0, 15), 5.5);
        Reception.Sync sync = reception.choice("sync", Reception.Sync.BEST);
        Range thresholdDb = Range.of(0, 100);
        double syncThresholdDb = sync == Reception.Sync.FIRST_STRONG
                ? reception.number("sync_threshold_db", thresholdDb, 10)
                : reception.numberOrZero("sync_threshold_db", thresholdDb);
        Reception.EchoWeight weight = reception.choice("echo_weight", Reception.EchoWeight.QUADRATIC);
        // A limit inside the guard interval would throw away echoes that do no harm.
        Range limitUs = Range.of(system.guardUs(), 1_000_000);
        double equalizationUs = weight == Reception.EchoWeight.QUADRATIC
                ? reception.number("equalization_us", limitUs, Math.max(system.usefulUs() / 3, system.guardUs()))
                : reception.numberOrZero("equalization_us", limitUs);
        reception.choice("summation", List.of("k-lnm"), "k-lnm");
        return new Reception(
                heightM,
                netGainDb,
                noiseDbw,
                locationPercent,
                sigmaDb,
                sync,
                syncThresholdDb,
                weight,
                equalizationUs,
                reception.number("k", Range.positive(1), 1),
                reception.choice("probability", Reception.Probability.JOINT));
    }

    private static double noiseDbw(Section reception, BroadcastSystem system) {
        if (reception.has("noise_dbw")) {
            reception.forbid("beside noise_dbw", "noise_figure_db");
            return reception.get("noise_dbw").number(Range.of(-200, -30));
        }
        return Radio.decibels(THERMAL_W_PER_HZ * system.bandwidthMhz() * 1e6)
                + reception.number("noise_figure_db", Range.of(0, 40), 10);
    }
}
