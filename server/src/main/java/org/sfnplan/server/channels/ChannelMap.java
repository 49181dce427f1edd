package org.sfnplan.server.channels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sfnplan.planning.channels.ChannelStudy;
import org.sfnplan.planning.channels.Check;
import org.sfnplan.planning.channels.Conflict;
import org.sfnplan.planning.channels.Contour;
import org.sfnplan.planning.channels.Duty;
import org.sfnplan.planning.channels.Finding;
import org.sfnplan.planning.channels.Replan;
import org.sfnplan.planning.channels.Sfn;
import org.sfnplan.planning.channels.Station;
import org.sfnplan.planning.channels.StationContours;
import org.sfnplan.raster.geo.LatLon;

/** What a channel study puts on a map, for the client and the exports alike. */
public record ChannelMap(
        List<Mark> stations, List<Ring> contours, List<Conflict> conflicts, List<Duty> unmet, List<Sfn> sfns) {
    /** {@code studied} is a station under study, or one that retunes. */
    public record Mark(Station station, boolean studied) {}

    public enum Kind {
        PROTECTED,
        /** The protected contour of a station that is not under study. */
        NEIGHBOR,
        /** Toward a digital station on the same channel. */
        INTERFERING
    }

    public record Ring(Station station, Kind kind, Contour contour) {}

    static ChannelMap of(ChannelStudy study, Outcome outcome) {
        if (outcome instanceof Outcome.Contours contours) {
            return contours(contours.stations());
        }
        if (outcome instanceof Outcome.Checked checked) {
            Check check = checked.check();
            List<Duty> unmet =
                    check.duties().stream().filter(duty -> !duty.met()).toList();
            Stream<Finding> findings =
                    Stream.concat(check.conflicts().stream().map(Conflict::finding), check.narrowPasses().stream());
            List<Mark> marks = marks(
                    check.subjects(),
                    Stream.concat(
                            findings.flatMap(f -> Stream.of(f.wanted(), f.interferer())),
                            unmet.stream().map(Duty::station)));
            return new ChannelMap(marks, rings(study, marks), check.conflicts(), unmet, List.of());
        }
        if (outcome instanceof Outcome.Free free) {
            List<Mark> marks = marks(
                    List.of(free.station()),
                    free.channels().stream()
                            .flatMap(channel -> channel.limit().stream())
                            .flatMap(f -> Stream.of(f.wanted(), f.interferer())));
            return new ChannelMap(marks, rings(study, marks.subList(0, 1)), List.of(), List.of(), List.of());
        }
        Replan replan = ((Outcome.Replanned) outcome).replan();
        List<Mark> marks =
                marks(replan.retuned().stream().map(replan.after()::get).toList(), replan.after().stream());
        return new ChannelMap(marks, rings(study, marks), List.of(), List.of(), replan.sfns());
    }

    private static ChannelMap contours(List<StationContours> stations) {
        List<Ring> rings = new ArrayList<>();
        for (StationContours each : stations) {
            rings.add(new Ring(each.station(), Kind.PROTECTED, each.protectedContour()));
            each.coChannel().ifPresent(contour -> rings.add(new Ring(each.station(), Kind.INTERFERING, contour)));
        }
        return new ChannelMap(
                marks(stations.stream().map(StationContours::station).toList(), Stream.empty()),
                rings,
                List.of(),
                List.of(),
                List.of());
    }

    private static List<Mark> marks(List<Station> studied, Stream<Station> others) {
        Map<String, Mark> marks = new LinkedHashMap<>();
        studied.forEach(station -> marks.put(station.name(), new Mark(station, true)));
        others.forEach(station -> marks.putIfAbsent(station.name(), new Mark(station, false)));
        return List.copyOf(marks.values());
    }

    /** None where the rules need no terrain. */
    private static List<Ring> rings(ChannelStudy study, List<Mark> marks) {
        return marks.stream()
                .filter(mark -> study.rules().testsProtection())
                .map(mark -> new Ring(
                        mark.station, mark.studied ? Kind.PROTECTED : Kind.NEIGHBOR, study.contour(mark.station)))
                .toList();
    }

    /** One line, from the strongest station out to each of the others and back. */
    static List<LatLon> spokes(Sfn sfn) {
        Station hub = Collections.max(sfn.stations(), Comparator.comparingDouble(Station::erpKw));
        return sfn.stations().stream()
                .filter(station -> !station.equals(hub))
                .flatMap(station -> Stream.of(hub.place(), station.place()))
                .toList();
    }

    static List<LatLon> closed(Contour contour) {
        List<LatLon> ring = new ArrayList<>(contour.outline());
        ring.add(ring.getFirst());
        return ring;
    }
}
