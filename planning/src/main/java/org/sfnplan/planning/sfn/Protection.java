package org.sfnplan.planning.sfn;

import java.util.List;
import java.util.stream.IntStream;
import org.sfnplan.planning.scenario.ProtectedPlaces;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.scenario.Site;
import org.sfnplan.planning.scenario.Transmitter;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.field.Paths;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.Notice;

/** The network's summed field at each protected point, by the plain path calculation. */
public record Protection(List<Level> levels, double limitDbuvm, List<Usage> usages) {

    /** The field is minus infinity where the network sends nothing. */
    public record Level(Site point, double fieldDbuvm, boolean isProtected) {}

    static Protection check(Study study, ProtectedPlaces places) {
        List<Transmitter> transmitters = study.scenario().transmitters();
        List<Emitter> emitters = transmitters.stream()
                .map(t -> study.interfering(t.place(), t.heightM()))
                .toList();
        List<Paths> paths = emitters.stream()
                .map(mast -> Paths.toPlaces(study.terrain(), List.of(mast), places.places(), study.workers())
                        .getFirst())
                .toList();
        // In multiples of the limit, exactly as the optimizer sums them, so that both give one verdict.
        float[] ofLimit = PowerSum.of(Signals.of(
                        transmitters,
                        paths,
                        places.points().size(),
                        study.scenario().system().frequencyMhz(),
                        places.limitDbuvm()))
                .total();
        return new Protection(
                IntStream.range(0, places.points().size())
                        .mapToObj(i -> new Level(
                                places.points().get(i),
                                places.limitDbuvm() + Radio.decibels(ofLimit[i]),
                                ofLimit[i] < 1))
                        .toList(),
                places.limitDbuvm(),
                IntStream.range(0, paths.size())
                        .mapToObj(m -> paths.get(m).usage(emitters.get(m).link()))
                        .toList());
    }

    public double protectedPercent() {
        return 100.0 * levels.stream().filter(Level::isProtected).count() / levels.size();
    }

    public double worstFieldDbuvm() {
        return levels.stream().mapToDouble(Level::fieldDbuvm).max().orElseThrow();
    }

    public static List<Notice> notices(Scenario scenario) {
        long inside = scenario.protectedPlaces().stream()
                .flatMap(places -> places.places().stream())
                .filter(scenario.area()::contains)
                .count();
        return inside == 0
                ? List.of()
                : List.of(Notice.of(
                        "%d of the protected points lie inside the service area, where the network is meant to be strong.",
                        "%d dos pontos protegidos ficam dentro da área de serviço, onde a rede deve ser forte.",
                        inside));
    }
}
