package org.sfnplan.planning.scenario;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads a scenario's {@code system}. */
final class SystemReader {
    private static final Range USEFUL_US = Range.of(1, 100_000);
    private static final Range GUARD_US = Range.of(0, 100_000);
    private static final Range CN_DB = Range.of(-20, 60);

    private SystemReader() {}

    static BroadcastSystem read(Section scenario) {
        Section system = scenario.section(
                "system",
                "standard",
                "channel",
                "frequency_mhz",
                "bandwidth_mhz",
                "mode",
                "guard",
                "modulation",
                "code_rate",
                "required_cn_db",
                "useful_us",
                "guard_us");
        OptionalInt channel = system.oneOf("channel", "frequency_mhz").equals("channel")
                ? OptionalInt.of(system.get("channel").whole(Range.of(BrazilianChannels.FIRST, BrazilianChannels.LAST)))
                : OptionalInt.empty();
        double frequencyMhz = channel.isPresent()
                ? BrazilianChannels.centerMhz(channel.getAsInt())
                : system.get("frequency_mhz").number(Range.of(30, 6000));
        return system.choice("standard", List.of("isdb-t", "custom"), "isdb-t").equals("custom")
                ? custom(system, channel, frequencyMhz)
                : isdbT(system, channel, frequencyMhz);
    }

    private static BroadcastSystem custom(Section system, OptionalInt channel, double frequencyMhz) {
        system.forbid("with 'standard: custom'", "mode", "guard", "modulation", "code_rate");
        return new BroadcastSystem(
                "custom",
                channel,
                frequencyMhz,
                system.number("bandwidth_mhz", Range.of(0.01, 100), BrazilianChannels.WIDTH_MHZ),
                system.get("useful_us").number(USEFUL_US),
                system.get("guard_us").number(GUARD_US),
                system.get("required_cn_db").number(CN_DB),
                OptionalDouble.empty());
    }

    private static BroadcastSystem isdbT(Section system, OptionalInt channel, double frequencyMhz) {
        if (system.has("bandwidth_mhz") && system.get("bandwidth_mhz").number(Range.of(0.01, 100)) != 6) {
            throw system.get("bandwidth_mhz").error("ISDB-T is modelled in 6 MHz. Use 'standard: custom' for others");
        }
        int mode = 0;
        if (system.has("useful_us")) {
            system.forbid("beside useful_us", "mode");
        } else {
            mode = system.whole("mode", Range.of(1, 3), 3);
        }
        double usefulUs = mode == 0 ? system.get("useful_us").number(USEFUL_US) : IsdbT.usefulUs(mode);
        double guardUs;
        if (system.has("guard_us")) {
            system.forbid("beside guard_us", "guard");
            guardUs = system.get("guard_us").number(GUARD_US);
        } else {
            guardUs = usefulUs * IsdbT.fraction(system.choice("guard", IsdbT.GUARDS, "1/8"));
        }
        String modulation = system.choice("modulation", IsdbT.MODULATIONS, "64qam");
        String codeRate = system.choice("code_rate", IsdbT.CODE_RATES, "3/4");
        return new BroadcastSystem(
                "isdb-t",
                channel,
                frequencyMhz,
                BrazilianChannels.WIDTH_MHZ,
                usefulUs,
                guardUs,
                system.number("required_cn_db", CN_DB, IsdbT.requiredCnDb(modulation, codeRate)),
                mode == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(IsdbT.SEGMENTS * IsdbT.segmentMbps(mode, guardUs, modulation, codeRate)));
    }
}
