package org.sfnplan.planning.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sfnplan.planning.scenario.Criterion;
import org.sfnplan.planning.scenario.Optimization;

/** Turns a network's criteria into what a search compares, by the scenario's objectives, constraints and ranking. */
final class Scoring {
    private final Optimization optimization;
    private final double percentPerCost;

    Scoring(Optimization optimization) {
        this.optimization = optimization;
        percentPerCost = optimization.maxCost() > 0 ? 100 / optimization.maxCost() : 0;
    }

    /** All is in percent: of the points that fail, or of the most that a network can cost. */
    Score of(Merit merit) {
        double[] objectives = new double[optimization.objectives().size()];
        Arrays.setAll(objectives, i -> loss(merit, optimization.objectives().get(i)));
        double[] violations = new double[optimization.constraints().size()];
        int i = 0;
        for (Map.Entry<Criterion, Double> limit : optimization.constraints().entrySet()) {
            violations[i++] = merit.shortfall(limit.getKey(), limit.getValue())
                    * (limit.getKey() == Criterion.COST ? percentPerCost : 1);
        }
        Score hard = new Score(objectives, violations);
        return switch (optimization.search().ranking()) {
            case HARD -> hard;
            case SOFT -> new Score(hard.criteria(), new double[0]);
            case WEIGHTED -> new Score(new double[] {weighted(merit)}, new double[0]);
        };
    }

    private double loss(Merit merit, Criterion criterion) {
        return criterion == Criterion.COST ? merit.cost() * percentPerCost : 100 - merit.of(criterion);
    }

    /** Scaled by the largest weight, which changes no order. */
    private double weighted(Merit merit) {
        double sum = 0;
        double largest = Double.MIN_NORMAL;
        for (Map.Entry<Criterion, Double> weight :
                optimization.search().weights().entrySet()) {
            sum += weight.getValue() * loss(merit, weight.getKey());
            largest = Math.max(largest, weight.getValue());
        }
        return sum / largest;
    }

    /** Whether the front is a point, or cut short, so that the way to a better network may lead through worse ones. */
    boolean needsSteppingStones() {
        return optimization.search().ranking() != Optimization.Ranking.HARD
                || optimization.objectives().size() == 1
                || optimization.constraints().containsKey(Criterion.COVERAGE)
                || optimization.constraints().containsKey(Criterion.COST);
    }

    /** The usual trade-off, under the scenario's limits on protection and exposure. */
    Score coverageAgainstCost(Merit merit) {
        return new Score(
                new double[] {loss(merit, Criterion.COVERAGE), loss(merit, Criterion.COST)},
                new double[] {shortfall(merit, Criterion.PROTECTION), shortfall(merit, Criterion.EXPOSURE)});
    }

    private double shortfall(Merit merit, Criterion share) {
        return merit.shortfall(share, optimization.constraints().getOrDefault(share, 0.0));
    }

    /** The constraints that a network misses. */
    List<Criterion> unmet(Merit merit) {
        return optimization.constraints().entrySet().stream()
                .filter(limit -> merit.shortfall(limit.getKey(), limit.getValue()) > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The share of protected points past which no more is asked. */
    double wantedProtectionPercent() {
        boolean moreIsBetter = optimization.objectives().contains(Criterion.PROTECTION)
                || optimization.search().weights().getOrDefault(Criterion.PROTECTION, 0.0) > 0;
        return moreIsBetter ? 100 : optimization.constraints().getOrDefault(Criterion.PROTECTION, 0.0);
    }

    /** False under the weighted ranking, whose one sum does not tell. */
    boolean meetsConstraints(Score score) {
        return switch (optimization.search().ranking()) {
            case HARD -> score.feasible();
            case SOFT ->
                Arrays.stream(score.objectives())
                        .skip(optimization.objectives().size())
                        .allMatch(v -> v == 0);
            case WEIGHTED -> false;
        };
    }
}
