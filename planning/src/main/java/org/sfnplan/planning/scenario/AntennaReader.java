package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.antenna.Antenna;
import org.sfnplan.propagation.antenna.Sectors;

/** Reads a transmitter's antenna. */
final class AntennaReader {
    private AntennaReader() {}

    static Antenna read(Value value) {
        Section antenna = value.section("sectors_db", "azimuth_deg");
        List<Double> sectorsDb = antenna.get("sectors_db").list().stream()
                .map(sector ->
                        sector.isNull() || (sector.isScalar() && sector.text().equalsIgnoreCase("off"))
                                ? Sectors.OFF
                                : sector.number(TransmitterReader.ATTENUATION_DB))
                .toList();
        if (sectorsDb.size() != 3) {
            throw antenna.get("sectors_db").error("must have three entries, each an attenuation, or null for off");
        }
        return new Sectors(
                antenna.numberOrZero("azimuth_deg", TransmitterReader.AZIMUTH_DEG),
                sectorsDb.get(0),
                sectorsDb.get(1),
                sectorsDb.get(2));
    }
}
