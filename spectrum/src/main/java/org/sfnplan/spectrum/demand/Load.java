package org.sfnplan.spectrum.demand;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Step 5: what is offered to one link of one cell, by category.
 *
 * @param site the kind of cell
 */
record Load(Site site, boolean multicast, Link link, SortedMap<Integer, Traffic> categories) {
    /** One group's cells of one kind, in one teledensity and period. */
    record Site(Period period, Teledensity teledensity, int group, Cell cell) {}

    record Traffic(double sessionsPerHour, double erlangs, double kbps) {
        Traffic plus(Traffic other) {
            return new Traffic(sessionsPerHour + other.sessionsPerHour, erlangs + other.erlangs, kbps + other.kbps);
        }

        Traffic times(double sessions, double rate) {
            return new Traffic(sessionsPerHour * sessions, erlangs * sessions, kbps * sessions * rate);
        }

        double meanRateKbps() {
            return kbps / erlangs;
        }
    }

    /** Of every cell that has traffic: by period as the market has them, then group, teledensity and cell. */
    static List<Load> of(List<Distribution> distributions) {
        Map<Period, Integer> periods = new HashMap<>();
        Map<List<Object>, Load> loads = new HashMap<>();
        for (Distribution distribution : distributions) {
            Usage usage = distribution.usage();
            Usage.Key key = usage.key();
            periods.putIfAbsent(key.period(), periods.size());
            Traffic whole = new Traffic(usage.usersPerKm2() * usage.sessionsPerHour(), usage.erlangs(), usage.kbps());
            for (Distribution.Share share : distribution.shares()) {
                share.cells().forEach((cell, part) -> {
                    double area =
                            key.multicast() ? 1 : share.group().layer(cell).areaKm2(usage.teledensity());
                    Traffic traffic = whole.times(part * area, 1);
                    if (traffic.kbps() > 0) {
                        Site site = new Site(
                                key.period(), usage.teledensity(), share.group().number(), cell);
                        loads.computeIfAbsent(
                                        List.of(site, key.multicast(), key.link()),
                                        absent -> new Load(site, key.multicast(), key.link(), new TreeMap<>()))
                                .categories()
                                .merge(key.category(), traffic, Traffic::plus);
                    }
                });
            }
        }
        return loads.values().stream()
                .sorted(Comparator.<Load>comparingInt(load -> periods.getOrDefault(load.site.period(), 0))
                        .thenComparingInt(load -> load.site.group())
                        .thenComparing(load -> load.site.teledensity())
                        .thenComparing(load -> load.site.cell())
                        .thenComparing(Load::multicast)
                        .thenComparing(Load::link))
                .toList();
    }

    Load scaled(Scale scale) {
        SortedMap<Integer, Traffic> scaled = new TreeMap<>(categories);
        scaled.replaceAll((category, traffic) -> traffic.times(scale.sessions(multicast), scale.of(Input.RATE)));
        return new Load(site, multicast, link, scaled);
    }

    SortedMap<Integer, Traffic> circuits() {
        return categories.headMap(Categories.LAST_CIRCUIT + 1);
    }

    SortedMap<Integer, Traffic> packets() {
        return categories.tailMap(Categories.LAST_CIRCUIT + 1);
    }
}
