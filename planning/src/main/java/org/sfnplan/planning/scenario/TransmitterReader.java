package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.antenna.Omnidirectional;

/** Reads a list of transmitters. */
final class TransmitterReader {
    static final Range HEIGHT_M = Range.positive(3000);
    static final Range DELAY_US = Range.of(-100_000, 100_000);
    static final Range GAIN_DB = Range.of(-30, 40);
    static final Range ATTENUATION_DB = Range.of(0, 100);
    static final Range AZIMUTH_DEG = Range.of(-360, 360);
    static final Range ERP_KW = Range.positive(100_000);
    /** The grid keeps some arrays for each transmitter, and {@code sync: best} costs the square of their number. */
    private static final int MAX_TRANSMITTERS = 500;

    private TransmitterReader() {}

    static List<Transmitter> read(Section scenario, String key, SiteReader sites) {
        TableNodes kind = key.equals("interferers") ? TableNodes.INTERFERERS : TableNodes.TRANSMITTERS;
        List<Value> entries =
                scenario.find(key).map(value -> value.listOrTable(kind)).orElse(List.of());
        if (entries.size() > MAX_TRANSMITTERS) {
            throw scenario.get(key).error("there are " + entries.size() + ", and the limit is " + MAX_TRANSMITTERS);
        }
        List<Section> sections =
                entries.stream().map(TransmitterReader::section).toList();
        return GapFillers.link(
                sections.stream().map(entry -> read(entry, sites)).toList(), sections);
    }

    private static Section section(Value value) {
        return value.section(
                "name",
                "lat",
                "lon",
                "height_m",
                "erp_kw",
                "eirp_dbw",
                "power_w",
                "gain_dbd",
                "gain_dbi",
                "loss_db",
                "delay_us",
                "donor",
                "processing_us",
                "antenna");
    }

    private static Transmitter read(Section entry, SiteReader sites) {
        return new Transmitter(
                sites.read(entry),
                entry.get("height_m").number(HEIGHT_M),
                erpKw(entry),
                entry.numberOrZero("delay_us", DELAY_US),
                entry.find("antenna").map(AntennaReader::read).orElse(new Omnidirectional()));
    }

    private static double erpKw(Section entry) {
        String key = entry.oneOf("erp_kw", "eirp_dbw", "power_w");
        if (!key.equals("power_w")) {
            entry.forbid("beside " + key + ", which already includes it", "gain_dbd", "gain_dbi", "loss_db");
            return key.equals("erp_kw")
                    ? entry.get(key).number(ERP_KW)
                    : Radio.erpKw(entry.get(key).number(Range.of(-60, 80)));
        }
        double gainDbi = AntennaReader.gainDbi(entry);
        return Radio.erpKw(Radio.decibels(entry.get(key).number(Range.positive(1e6)))
                + gainDbi
                - entry.numberOrZero("loss_db", Range.of(0, 40)));
    }
}
