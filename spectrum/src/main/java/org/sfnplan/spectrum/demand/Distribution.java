package org.sfnplan.spectrum.demand;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Steps 2 to 4: who carries one usage. No {@link Scale} changes it.
 *
 * @param uncarried the part, from 0 to 1, that is in no cell
 */
record Distribution(Usage usage, List<Share> shares, double uncarried) {
    /** Less than this is rounding. */
    private static final double TRACE = 1e-12;

    /** One available group's part of the usage, and the part of the whole usage in each of its cells. */
    record Share(Group group, double ofUsage, Map<Cell, Double> cells) {
        double carried() {
            return cells.values().stream().mapToDouble(part -> part).sum();
        }
    }

    static Distribution of(Usage usage, DemandStudy study) {
        List<Group> available = study.groups().stream()
                .filter(group -> !usable(group, usage).isEmpty())
                .toList();
        if (available.isEmpty()) {
            return new Distribution(usage, List.of(), 1);
        }
        if (usage.key().multicast()) {
            return new Distribution(
                    usage,
                    available.stream().map(group -> multicast(group, usage)).toList(),
                    0);
        }
        List<Integer> numbers = available.stream().map(Group::number).toList();
        List<Double> parts = study.groupShares()
                .getOrDefault(
                        numbers,
                        Typical.sharesPercent(numbers).stream()
                                .map(percent -> percent / 100)
                                .toList());
        List<Share> shares = IntStream.range(0, available.size())
                .mapToObj(i -> unicast(available.get(i), parts.get(i), usage))
                .toList();
        double left = 1 - shares.stream().mapToDouble(Share::carried).sum();
        List<Share> takers = shares.stream()
                .filter(share -> share.cells().containsKey(Cell.MACRO))
                .toList();
        double weight = takers.stream().mapToDouble(Share::ofUsage).sum();
        if (left > TRACE && study.reassign() && weight > 0) {
            takers.forEach(taker -> taker.cells().merge(Cell.MACRO, left * taker.ofUsage() / weight, Double::sum));
            return new Distribution(usage, shares, 0);
        }
        return new Distribution(usage, shares, left > TRACE ? left : 0);
    }

    /** Step 2: the population coverage of each cell that is not ruled out. */
    private static Map<Cell, Double> usable(Group group, Usage usage) {
        Map<Cell, Double> usable = new EnumMap<>(Cell.class);
        if (usage.key().multicast() ? group.multicast() : group.unicast()) {
            group.layers().forEach((cell, layer) -> {
                double coverage = layer.coverage().get(usage.key().environment() - 1);
                if (coverage > 0
                        && layer.rateKbps() >= usage.rateKbps()
                        && (cell != Cell.MACRO || layer.highMobility())) {
                    usable.put(cell, coverage);
                }
            });
        }
        return usable;
    }

    private static Share multicast(Group group, Usage usage) {
        Cell largest = Collections.max(
                usable(group, usage).keySet(),
                Comparator.comparingDouble(cell -> group.layer(cell).areaKm2(usage.teledensity())));
        return new Share(group, 1, Map.of(largest, 1.0));
    }

    /** Step 4: the smallest cells that can follow a user take as much as they cover. */
    private static Share unicast(Group group, double ofUsage, Usage usage) {
        Map<Cell, Double> coverage = usable(group, usage);
        double smallCoverage = coverage.getOrDefault(Cell.PICO, 0.0) + coverage.getOrDefault(Cell.HOTSPOT, 0.0);
        double small = Math.min(smallCoverage, usage.stationary());
        double micro = Math.min(coverage.getOrDefault(Cell.MICRO, 0.0), usage.stationary() + usage.low() - small);
        Map<Cell, Double> cells = new EnumMap<>(Cell.class);
        coverage.forEach((cell, covered) -> {
            double part =
                    switch (cell) {
                        case PICO, HOTSPOT -> small * covered / smallCoverage;
                        case MICRO -> micro;
                        case MACRO -> 1 - small - micro;
                    };
            // Any traffic at all costs whole channels, so rounding must not leave a trace of it.
            cells.put(cell, part > TRACE ? ofUsage * part : 0);
        });
        return new Share(group, ofUsage, cells);
    }
}
