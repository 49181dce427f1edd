package org.sfnplan.planning.channels;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sfnplan.propagation.Radio;

/**
 * How a station would fare on one channel.
 *
 * @param station as it would be there
 * @param caused its least margin as an interferer; absent if nobody is in range
 * @param suffered its least margin as the wanted station
 * @param joinsSfn whether its own broadcaster is already on the channel nearby
 */
public record FreeChannel(
        Station station, Optional<Finding> caused, Optional<Finding> suffered, boolean joinsSfn, boolean estimated) {
    /** A margin above this is as good as any other, and is not worked out. */
    public static final double AMPLE_DB = 30;

    /** Every channel that the rules allow, the largest margin first. */
    public static List<FreeChannel> ranked(ChannelStudy study, List<Station> plan, Station station) {
        Rules rules = study.rules();
        if (rules.testsProtection()) {
            study.requireTerrain(List.of(station));
        }
        Judge judge = new Judge(study);
        List<Station> near = new Neighborhood(plan).of(station);
        return study
                .each("channels", rules.channels(), channel -> on(judge, rules, rules.retuned(station, channel), near))
                .stream()
                .sorted(Comparator.comparingDouble((FreeChannel free) -> -free.marginDb()))
                .toList();
    }

    private static FreeChannel on(Judge judge, Rules rules, Station station, List<Station> near) {
        Worst caused = new Worst();
        Worst suffered = new Worst();
        boolean joinsSfn = false;
        for (Station other : near) {
            if (rules.relates(station, other)) {
                joinsSfn |= station.sharesSfn(other);
                judge.findings(other, station, caused.interest()).forEach(caused::add);
                judge.findings(station, other, suffered.interest()).forEach(suffered::add);
            }
        }
        return new FreeChannel(
                station, caused.finding, suffered.finding, joinsSfn, caused.estimated || suffered.estimated);
    }

    private static final class Worst {
        Optional<Finding> finding = Optional.empty();
        boolean estimated;

        Judge.Interest interest() {
            return Judge.Interest.under(finding.map(Finding::marginDb).orElse(AMPLE_DB));
        }

        void add(Finding other) {
            estimated |= other.estimated();
            if (other.marginDb() < interest().ampleDb()) {
                finding = Optional.of(other);
            }
        }
    }

    /** The finding with the least margin. */
    public Optional<Finding> limit() {
        return Stream.concat(caused.stream(), suffered.stream()).min(Comparator.comparingDouble(Finding::marginDb));
    }

    public double marginDb() {
        return limit().map(Finding::marginDb).orElse(AMPLE_DB);
    }

    /** The largest ERP at which it harms nobody; absent if that is ample, or if no ERP would do. */
    public OptionalDouble maxErpKw() {
        return caused.stream()
                .filter(finding -> finding.test() != Finding.Test.DISTANCE)
                .mapToDouble(finding -> Powers.atMost(station.erpKw() * Radio.powerRatio(finding.marginDb())))
                .findFirst();
    }
}
