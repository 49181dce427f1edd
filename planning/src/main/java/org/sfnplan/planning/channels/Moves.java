package org.sfnplan.planning.channels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the stations of a microregion may do: which channels make some protection worse than it is today. */
final class Moves {
    /** A station of the microregion, by its number, on a channel. */
    record Move(int station, int channel) {}

    private record Pair(Station first, Station second) {}

    private final ChannelStudy study;
    private final Rules rules;
    private final Judge judge;
    private final List<Station> region;
    private final List<List<Station>> outsiders;
    private final Map<String, Station> today = new HashMap<>();
    private final Map<Pair, List<Finding>> findingsToday = new ConcurrentHashMap<>();
    private final Map<Pair, Optional<Finding>> verdicts = new ConcurrentHashMap<>();
    private final Map<Move, Station> moved = new ConcurrentHashMap<>();
    private final Map<Move, Optional<Finding>> verdictsOutside = new ConcurrentHashMap<>();

    Moves(ChannelStudy study, List<Station> region, List<Station> rest) {
        this.study = study;
        this.region = region;
        rules = study.rules();
        judge = new Judge(study);
        outsiders = region.stream().map(new Neighborhood(rest)::of).toList();
        Stream.concat(region.stream(), rest.stream()).forEach(station -> today.put(station.name(), station));
    }

    ChannelStudy study() {
        return study;
    }

    List<Station> region() {
        return region;
    }

    /** Its own is always among them, so that there is always an answer. */
    List<Integer> channelsOf(int station) {
        Station own = region.get(station);
        return Stream.concat(Stream.of(own.channel()), own.fixed() ? Stream.empty() : rules.channels().stream())
                .distinct()
                .toList();
    }

    Station station(Move move) {
        return moved.computeIfAbsent(move, m -> rules.retuned(region.get(m.station), m.channel));
    }

    boolean stays(Move move) {
        return region.get(move.station).channel() == move.channel;
    }

    /** What forbids a move, among the stations that stay where they are. */
    Optional<Finding> outside(Move move) {
        if (stays(move)) {
            return Optional.empty();
        }
        Station station = station(move);
        return verdictsOutside.computeIfAbsent(
                move,
                m -> outsiders.get(m.station).stream()
                        .flatMap(other -> worsened(station, other).stream())
                        .findFirst());
    }

    /** What forbids two moves together. */
    Optional<Finding> between(Move a, Move b) {
        if (stays(a) && stays(b)) {
            return Optional.empty();
        }
        Station first = station(a);
        Station second = station(b);
        if (!rules.testsProtection()) {
            // With no protection to go by, a microregion is too small for any reuse.
            return a.channel != b.channel
                            || (!first.network().isEmpty() && first.network().equals(second.network()))
                    ? Optional.empty()
                    : Optional.of(Judge.byDistance(second, first, Finding.Rule.CO_CHANNEL));
        }
        return rules.relates(first, second)
                ? verdicts.computeIfAbsent(new Pair(first, second), pair -> worsened(first, second))
                : Optional.empty();
    }

    private Optional<Finding> worsened(Station a, Station b) {
        if (!rules.relates(a, b)) {
            return Optional.empty();
        }
        return judge.worsened(b, a, today(b, a)).or(() -> judge.worsened(a, b, today(a, b)));
    }

    private List<Finding> today(Station wanted, Station interferer) {
        Pair pair = new Pair(
                Objects.requireNonNull(today.get(wanted.name())), Objects.requireNonNull(today.get(interferer.name())));
        return findingsToday.computeIfAbsent(pair, p -> judge.findings(p.first, p.second, Judge.Interest.under(0)));
    }

    /** A verdict stops at the first point that fails; this finds the worst. */
    Finding exact(Finding verdict) {
        return judge.findings(verdict.wanted(), verdict.interferer(), Judge.Interest.under(0)).stream()
                .filter(finding -> finding.rule() == verdict.rule())
                .findFirst()
                .orElse(verdict);
    }
}
