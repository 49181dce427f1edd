package org.sfnplan.planning.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sfnplan.propagation.Radio;

/**
 * What {@code channels contour} says of one station.
 *
 * @param aboveClasses whether it reaches past even {@code powerClass}, the largest
 * @param service an analogue station's contours 1, 2 and 3, where the rules have them
 * @param replicaErpKw for an analogue station, the digital ERP that covers as much
 */
public record StationContours(
        Station station,
        Mast mast,
        double[] erpKw,
        Contour protectedContour,
        Rules.PowerClass powerClass,
        boolean aboveClasses,
        List<Interfering> interfering,
        List<Contour> service,
        OptionalDouble replicaErpKw) {
    private static final double REPLICA_DB = -13;

    /** The E(50,10) contour that must stay clear of such a wanted station's, with this one so many channels above. */
    public record Interfering(Signal wanted, List<Integer> steps, boolean withOffset, Contour contour) {
        public Finding.Rule rule() {
            return Finding.ruleOf(steps.getFirst());
        }
    }

    /** The interfering contour toward a digital station on the same channel. */
    public Optional<Contour> coChannel() {
        return interfering.stream()
                .filter(each -> each.wanted == Signal.DIGITAL && each.steps.contains(0))
                .map(Interfering::contour)
                .findFirst();
    }

    public static List<StationContours> of(ChannelStudy study, List<Station> stations) {
        study.requireTerrain(stations);
        return study.each("contours", stations, station -> of(study, station));
    }

    private static StationContours of(ChannelStudy study, Station station) {
        Rules rules = study.rules();
        Mast mast = study.mast(station);
        Contour contour = study.contour(station);
        Optional<Rules.PowerClass> powerClass = study.classOf(station);
        boolean analog = station.signal() == Signal.ANALOG;
        return new StationContours(
                station,
                mast,
                IntStream.range(0, rules.radials())
                        .mapToDouble(i -> Radio.powerRatio(station.erpDbk(contour.bearingDeg(i))))
                        .toArray(),
                contour,
                powerClass.orElse(
                        rules.classesOf(station.signal(), station.channel()).getLast()),
                powerClass.isEmpty(),
                interfering(rules, station, mast),
                rules.analogServiceDbuvm().getOrDefault(Band.of(station.channel()), List.of()).stream()
                        .filter(field -> analog)
                        .map(field -> Contour.of(station, mast, field, 50))
                        .toList(),
                analog ? OptionalDouble.of(station.erpKw() * Radio.powerRatio(REPLICA_DB)) : OptionalDouble.empty());
    }

    private static List<Interfering> interfering(Rules rules, Station station, Mast mast) {
        List<Interfering> all = new ArrayList<>();
        Band band = Band.of(station.channel());
        for (Rules.Ratio ratio : rules.ratios()) {
            Double protectedDbuvm = rules.protectedDbuvm()
                    .getOrDefault(ratio.wanted(), Map.of())
                    .get(band);
            // Only UHF is wide enough for the taboos.
            List<Integer> steps = ratio.steps().stream()
                    .filter(step -> band == Band.UHF || Math.abs(step) < 7)
                    .toList();
            if (ratio.interferer() != station.signal() || protectedDbuvm == null || steps.isEmpty()) {
                continue;
            }
            for (double ratioDb : DoubleStream.of(ratio.ratioDb(), ratio.withOffsetDb())
                    .distinct()
                    .toArray()) {
                all.add(new Interfering(
                        ratio.wanted(),
                        steps,
                        ratioDb != ratio.ratioDb(),
                        Contour.of(station, mast, protectedDbuvm - ratioDb, ChannelStudy.INTERFERING_TIME_PERCENT)));
            }
        }
        return all;
    }
}
