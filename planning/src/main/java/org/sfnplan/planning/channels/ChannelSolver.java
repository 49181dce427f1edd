package org.sfnplan.planning.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Chooses channels with Sat4j, one aim after another. Only sharing a channel is worked out beforehand. The other limits
 * are learnt when a proposal breaks them, as most of them never matter and each costs terrain profiles.
 */
final class ChannelSolver {
    /**
     * @param channels for each station of the microregion
     * @param unproven the aims for which the solver ran out of effort before it had shown that nothing is better
     * @param leastChannels no answer that merges as many has fewer
     */
    record Answer(int[] channels, Set<Replan.Aim> unproven, int leastChannels) {}

    private enum Outcome {
        FOUND,
        IMPOSSIBLE,
        UNKNOWN
    }

    private final Moves moves;
    private final List<Station> region;
    private final List<List<Integer>> broadcasters;
    private final int effort;
    private final Map<Moves.Move, Integer> variables = new LinkedHashMap<>();
    private final Set<List<Integer>> clauses = new LinkedHashSet<>();
    private final List<Bound> bounds = new ArrayList<>();
    private final Set<Replan.Aim> unproven = EnumSet.noneOf(Replan.Aim.class);
    private int variableCount;
    private int[] best;

    /** A variable that is true where an answer pays, and the test of whether it does. */
    private record Cost(int literal, Predicate<int[]> paid) {}

    private record Bound(List<Cost> costs, int most) {}

    /** @param effort the solver's conflicts for one question; a count and not a time, so that answers repeat */
    ChannelSolver(Moves moves, List<List<Integer>> broadcasters, int effort) {
        this.moves = moves;
        this.broadcasters = broadcasters;
        this.effort = effort;
        region = moves.region();
        best = region.stream().mapToInt(Station::channel).toArray();
    }

    Answer solve() {
        for (int s = 0; s < region.size(); s++) {
            for (int channel : moves.channelsOf(s)) {
                variables.put(new Moves.Move(s, channel), ++variableCount);
            }
        }
        forbidSharing();
        moves.study().progress().report("solving", 0, Replan.Aim.values().length);
        boolean allMerged = minimize(Replan.Aim.MERGES, unmerged()) == 0;
        List<Integer> clique = clique(
                allMerged
                        ? broadcasters
                        : IntStream.range(0, region.size()).mapToObj(List::of).toList());
        int extra = minimize(Replan.Aim.CHANNELS, channelsBeyond(clique));
        minimize(Replan.Aim.RETUNES, retunes(IntStream.range(0, region.size()).boxed()));
        // Only a tie-break: of two stations, the weaker one retunes.
        improve(retunes(broadcasters.stream()
                .map(members -> Collections.max(
                        members, Comparator.comparingDouble(s -> region.get(s).erpKw())))));
        return new Answer(best, unproven, clique.size() + (unproven.contains(Replan.Aim.CHANNELS) ? 0 : extra));
    }

    private int variable(int station, int channel) {
        return variables.getOrDefault(new Moves.Move(station, channel), 0);
    }

    private void forbidSharing() {
        List<int[]> pairs = new ArrayList<>();
        for (int a = 0; a < region.size(); a++) {
            for (int b = a + 1; b < region.size(); b++) {
                pairs.add(new int[] {a, b});
            }
        }
        moves.study()
                .each("pairs", pairs, pair -> forbidden(pair[0], pair[1], 0))
                .forEach(clauses::addAll);
    }

    /** A clause for every channel on which the two cannot stand so many channels apart. */
    private List<List<Integer>> forbidden(int a, int b, int steps) {
        return moves.channelsOf(a).stream()
                .filter(c -> variable(b, c + steps) != 0
                        && moves.between(new Moves.Move(a, c), new Moves.Move(b, c + steps))
                                .isPresent())
                .map(c -> List.of(-variable(a, c), -variable(b, c + steps)))
                .toList();
    }

    private List<Cost> unmerged() {
        List<Integer> allowed = moves.study().rules().channels();
        List<Cost> costs = new ArrayList<>();
        for (List<Integer> members : broadcasters) {
            int split = ++variableCount;
            int first = members.getFirst();
            for (int channel : moves.channelsOf(first)) {
                for (int member : members) {
                    int same = allowed.contains(channel) ? variable(member, channel) : 0;
                    if (same == 0) {
                        clauses.add(List.of(split, -variable(first, channel)));
                    } else if (member != first) {
                        clauses.add(List.of(split, -variable(first, channel), same));
                        clauses.add(List.of(split, variable(first, channel), -same));
                    }
                }
            }
            costs.add(new Cost(split, channels -> !Replan.isMerged(members, channels, allowed)));
        }
        return costs;
    }

    /** Stations of which no two can ever share a channel, one from each of some groups that move as one. */
    private List<Integer> clique(List<List<Integer>> groups) {
        int count = groups.size();
        boolean[][] apart = new boolean[count][count];
        for (int g = 0; g < count; g++) {
            for (int h = g + 1; h < count; h++) {
                apart[g][h] = neverShare(groups.get(g), groups.get(h));
                apart[h][g] = apart[g][h];
            }
        }
        List<Integer> byRivals = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingLong(
                        g -> -IntStream.range(0, count).filter(h -> apart[g][h]).count()))
                .toList();
        List<Integer> largest = List.of();
        for (int seed : byRivals) {
            List<Integer> clique = new ArrayList<>(List.of(seed));
            for (int g : byRivals) {
                if (clique.stream().allMatch(member -> apart[g][member])) {
                    clique.add(g);
                }
            }
            largest = clique.size() > largest.size() ? clique : largest;
        }
        return largest.stream().map(g -> groups.get(g).getFirst()).toList();
    }

    private boolean neverShare(List<Integer> some, List<Integer> others) {
        return moves.channelsOf(some.getFirst()).stream()
                .allMatch(channel -> some.stream()
                        .anyMatch(a -> others.stream().anyMatch(b -> {
                            int first = variable(Math.min(a, b), channel);
                            int second = variable(Math.max(a, b), channel);
                            return first == 0 || second == 0 || clauses.contains(List.of(-first, -second));
                        })));
    }

    /**
     * The clique takes one channel each whatever happens, so only the others are counted. Asked for the plain count, a
     * SAT solver would have to prove that n pigeons do not fit in n − 1 holes, which takes it for ever.
     */
    private List<Cost> channelsBeyond(List<Integer> clique) {
        List<Cost> costs = new ArrayList<>();
        for (int channel :
                variables.keySet().stream().map(Moves.Move::channel).distinct().toList()) {
            int extra = ++variableCount;
            List<Integer> held = clique.stream()
                    .map(s -> variable(s, channel))
                    .filter(v -> v != 0)
                    .toList();
            for (int s = 0; s < region.size(); s++) {
                if (!clique.contains(s) && variable(s, channel) != 0) {
                    clauses.add(Stream.concat(Stream.of(extra, -variable(s, channel)), held.stream())
                            .toList());
                }
            }
            costs.add(new Cost(
                    extra,
                    channels -> Arrays.stream(channels).anyMatch(c -> c == channel)
                            && clique.stream().noneMatch(s -> channels[s] == channel)));
        }
        return costs;
    }

    private List<Cost> retunes(Stream<Integer> stations) {
        return stations.map(s -> {
                    int own = region.get(s).channel();
                    return new Cost(-variable(s, own), channels -> channels[s] != own);
                })
                .toList();
    }

    private int minimize(Replan.Aim aim, List<Cost> costs) {
        if (!improve(costs)) {
            unproven.add(aim);
        }
        bounds.add(new Bound(costs, paid(costs)));
        moves.study().progress().report("solving", bounds.size(), Replan.Aim.values().length);
        return paid(costs);
    }

    /** Whether it also proved that nothing is cheaper. */
    private boolean improve(List<Cost> costs) {
        Outcome outcome = Outcome.FOUND;
        while (outcome == Outcome.FOUND && paid(costs) > 0) {
            outcome = find(new Bound(costs, paid(costs) - 1));
        }
        return outcome != Outcome.UNKNOWN;
    }

    private int paid(List<Cost> costs) {
        return (int) costs.stream().filter(cost -> cost.paid.test(best)).count();
    }

    private Outcome find(Bound bound) {
        try {
            ISolver solver = solver(bound);
            while (solver.isSatisfiable()) {
                moves.study().progress().stopIfCancelled();
                int[] channels = new int[region.size()];
                variables.forEach((move, variable) -> {
                    if (solver.model(variable)) {
                        channels[move.station()] = move.channel();
                    }
                });
                List<List<Integer>> learnt = broken(channels);
                if (learnt.isEmpty()) {
                    best = channels;
                    return Outcome.FOUND;
                }
                clauses.addAll(learnt);
                for (List<Integer> clause : learnt) {
                    solver.addClause(literals(clause.stream()));
                }
            }
            return Outcome.IMPOSSIBLE;
        } catch (ContradictionException e) {
            return Outcome.IMPOSSIBLE;
        } catch (TimeoutException e) {
            return Outcome.UNKNOWN;
        }
    }

    private ISolver solver(Bound last) throws ContradictionException {
        ISolver solver = SolverFactory.newDefault();
        solver.setTimeoutOnConflicts(effort);
        solver.newVar(variableCount);
        for (int s = 0; s < region.size(); s++) {
            int station = s;
            solver.addExactly(literals(moves.channelsOf(s).stream().map(channel -> variable(station, channel))), 1);
        }
        for (List<Integer> clause : clauses) {
            solver.addClause(literals(clause.stream()));
        }
        for (Bound bound : Stream.concat(bounds.stream(), Stream.of(last)).toList()) {
            if (bound.most < bound.costs.size()) {
                solver.addAtMost(literals(bound.costs.stream().map(Cost::literal)), bound.most);
            }
        }
        return solver;
    }

    private static VecInt literals(Stream<Integer> literals) {
        return new VecInt(literals.mapToInt(Integer::intValue).toArray());
    }

    /** The clauses that rule out what is wrong with a proposal; none if it makes nothing worse. */
    private List<List<Integer>> broken(int[] channels) {
        List<Integer> stations = IntStream.range(0, region.size()).boxed().toList();
        return moves.study().quietly(stations, a -> brokenBy(a, channels)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<List<Integer>> brokenBy(int a, int[] channels) {
        List<List<Integer>> learnt = new ArrayList<>();
        Moves.Move move = new Moves.Move(a, channels[a]);
        if (moves.outside(move).isPresent()) {
            learnt.add(List.of(-variable(a, channels[a])));
        }
        for (int b = a + 1; b < region.size(); b++) {
            if (moves.between(move, new Moves.Move(b, channels[b])).isPresent()) {
                learnt.addAll(forbidden(a, b, channels[b] - channels[a]));
            }
        }
        return learnt;
    }
}
