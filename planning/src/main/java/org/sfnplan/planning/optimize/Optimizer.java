package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.scenario.Transmitter;
import org.sfnplan.planning.sfn.Exposure;
import org.sfnplan.planning.sfn.Protection;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.Numbers;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.terrain.TerrainReport;

/** Finds the best networks that a scenario's candidate sites allow. */
public final class Optimizer {
    private Optimizer() {}

    /** If it is cancelled during the search, it returns what it has found. */
    public static Front run(Study study, long seed, Progress progress) {
        long start = System.nanoTime();
        Scenario scenario = study.scenario();
        Optimization optimization = of(scenario);
        TerrainReport terrain = study.prepareArea(scenario.sites(), progress);
        NetworkEvaluator evaluator = new NetworkEvaluator(study, optimization, progress);
        NetworkProblem problem = new NetworkProblem(evaluator);
        Optimization.Search settings = optimization.search();
        DirectSearch.Result result = new DirectSearch(
                        settings.evaluations(), settings.population(), settings.neighbors())
                .run(problem, seed, study.workers(), progress);

        List<Front.Solution> solutions = solutions(scenario, problem, evaluator, result.front());
        List<Notice> notices = new ArrayList<>(unmetConstraints(optimization, solutions));
        notices.addAll(study.notices(terrain, evaluator.usages()));
        notices.addAll(Protection.notices(scenario));
        notices.add(Exposure.NO_VERTICAL_CUT);
        return new Front(
                solutions,
                "direct-search",
                seed,
                result.evaluations(),
                evaluator.testPoints(),
                (System.nanoTime() - start) / 1e9,
                terrain,
                notices);
    }

    /** The scenario's {@code optimize}, which must be there. */
    public static Optimization of(Scenario scenario) {
        return scenario.optimization()
                .orElseThrow(() -> new InputException(scenario.source().file()
                        + ": there is nothing to optimize. Add 'optimize', with its sites, heights and powers."));
    }

    private static List<Front.Solution> solutions(
            Scenario scenario, NetworkProblem problem, NetworkEvaluator evaluator, List<Trial> trials) {
        record Found(List<Build> builds, Merit merit) {}
        List<Found> found = trials.stream()
                .map(trial -> problem.decode(trial.values()))
                .map(builds -> new Found(builds, evaluator.evaluate(builds)))
                .sorted(Comparator.comparingDouble((Found f) -> f.merit().cost())
                        .thenComparingDouble(f -> f.merit().coveragePercent()))
                .toList();
        List<Front.Solution> solutions = new ArrayList<>();
        for (Found each : found) {
            List<Transmitter> built = each.builds().stream()
                    .map(build -> build.transmitter(evaluator.optimization()))
                    .toList();
            String name = scenario.name() + " #" + (solutions.size() + 1);
            solutions.add(new Front.Solution(
                    each.merit(), problem.score(each.merit()).feasible(), scenario.adding(built, name)));
        }
        return solutions;
    }

    private static List<Notice> unmetConstraints(Optimization optimization, List<Front.Solution> solutions) {
        if (solutions.stream().anyMatch(Front.Solution::feasible)) {
            return List.of();
        }
        String missed = optimization.constraints().entrySet().stream()
                .filter(c -> solutions.stream().anyMatch(s -> s.merit().shortfall(c.getKey(), c.getValue()) > 0))
                .map(c -> c.getKey().constraintKey() + ": " + Numbers.plain(c.getValue()))
                .collect(Collectors.joining(", "));
        return List.of(Notice.of(
                "No network was found that meets the constraints (%s). These solutions are the nearest, and are"
                        + " infeasible.",
                "Não foi encontrada rede que atenda às restrições (%s). Estas soluções são as mais próximas, e são"
                        + " inviáveis.",
                missed));
    }
}
