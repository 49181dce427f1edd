package org.sfnplan.spectrum.demand;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that a demand file says.
 *
 * @param groupShares for each set of available groups, their shares of the traffic in the groups' order, summing to 1
 * @param reassign whether what a group's cells cannot reach goes to the other groups' macro cells
 * @param sharingMargin present if groups 1 and 2 share their spectrum flexibly
 */
record DemandStudy(
        String name,
        Market market,
        Categories categories,
        double channelKbps,
        List<Group> groups,
        Map<List<Integer>, List<Double>> groupShares,
        boolean reassign,
        OptionalDouble sharingMargin,
        Scale scale,
        List<Sweep> sweeps,
        Optional<Band> band) {
    Group group(int number) {
        return groups.stream()
                .filter(group -> group.number() == number)
                .findFirst()
                .orElseThrow();
    }
}
