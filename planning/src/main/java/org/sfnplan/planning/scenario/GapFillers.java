package org.sfnplan.planning.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sfnplan.propagation.Radio;
import org.sfnplan.raster.geo.Geodesy;

/** On-channel repeaters, whose delays are not free but follow from their donors'. */
public final class GapFillers {
    private static final Range PROCESSING_US = Range.of(0, 100_000);

    private GapFillers() {}

    /**
     * The same transmitters in the same order, with each gap-filler's delay worked out from those of the transmitters
     * that have no donor. Every donor must be in the list.
     */
    public static List<Transmitter> resolve(List<Transmitter> transmitters) {
        Map<String, Transmitter> byName = byName(transmitters);
        return transmitters.stream().map(t -> t.withDelayUs(delayUs(t, byName))).toList();
    }

    private static double delayUs(Transmitter transmitter, Map<String, Transmitter> byName) {
        return transmitter
                .donor()
                .map(donor -> delayUs(Objects.requireNonNull(byName.get(donor.name())), byName) + donor.lagUs())
                .orElse(transmitter.delayUs());
    }

    /** Gives each transmitter the donor that its entry names. */
    static List<Transmitter> link(List<Transmitter> transmitters, List<Section> entries) {
        Map<String, Transmitter> byName = byName(transmitters);
        List<Transmitter> linked = IntStream.range(0, entries.size())
                .mapToObj(t -> link(transmitters.get(t), entries.get(t), byName))
                .toList();
        Map<String, Transmitter> linkedByName = byName(linked);
        for (int t = 0; t < linked.size(); t++) {
            refuseLoop(linked.get(t), entries.get(t), linkedByName);
        }
        return resolve(linked);
    }

    private static Transmitter link(Transmitter transmitter, Section entry, Map<String, Transmitter> byName) {
        if (!entry.has("donor")) {
            entry.forbid("without a donor", "processing_us");
            return transmitter;
        }
        entry.forbid("beside donor, as a gap-filler's delay follows from its donor's and processing_us", "delay_us");
        String name = entry.get("donor").text().strip();
        Transmitter donor = byName.get(name);
        if (donor == null) {
            throw entry.get("donor")
                    .error("no transmitter of this list is named " + Value.quoted(name)
                            + ". Give the donor's name exactly as in its own entry");
        }
        double pathKm = Geodesy.course(donor.place(), transmitter.place()).distanceM() / 1000;
        return transmitter.fedBy(new Donor(
                name,
                pathKm / Radio.LIGHT_KM_PER_US + entry.get("processing_us").number(PROCESSING_US)));
    }

    private static void refuseLoop(Transmitter start, Section entry, Map<String, Transmitter> byName) {
        Set<String> chain = new LinkedHashSet<>();
        Transmitter at = start;
        while (at.donor().isPresent() && chain.add(at.name())) {
            at = Objects.requireNonNull(byName.get(at.donor().get().name()));
        }
        // A chain that only runs into a loop is left for one of the loop's own members to report.
        if (!chain.isEmpty() && at.name().equals(start.name())) {
            throw entry.get("donor")
                    .error("the donors form a loop: "
                            + chain.stream().map(Value::quoted).collect(Collectors.joining(" is fed by "))
                            + " is fed by " + Value.quoted(start.name())
                            + ". Feed one of them from a transmitter outside it");
        }
    }

    private static Map<String, Transmitter> byName(List<Transmitter> transmitters) {
        return transmitters.stream().collect(Collectors.toMap(Transmitter::name, Function.identity()));
    }
}
