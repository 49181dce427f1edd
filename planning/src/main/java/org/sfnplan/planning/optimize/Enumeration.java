package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Evaluates every network of a small problem whose azimuths are fixed: the truth that a search is measured against. */
public final class Enumeration {
    private Enumeration() {}

    public static SearchRun of(NetworkProblem problem) {
        List<List<double[]>> bySite = IntStream.range(
                        0, problem.optimization().candidates().size())
                .mapToObj(site -> settings(problem, site))
                .toList();
        SearchRun run = new SearchRun(Integer.MAX_VALUE);
        visit(problem, bySite, 0, new double[problem.variables().size()], run);
        return run;
    }

    private static void visit(
            NetworkProblem problem, List<List<double[]>> bySite, int site, double[] values, SearchRun run) {
        if (site < bySite.size()) {
            for (double[] setting : bySite.get(site)) {
                System.arraycopy(setting, 0, values, site * Draft.PER_SITE, Draft.PER_SITE);
                visit(problem, bySite, site + 1, values, run);
            }
        } else if (problem.admits(values)) {
            run.count(new Trial(values.clone(), problem.evaluate(values)));
        }
    }

    /** One set of values for each different thing that the site can be, unbuilt included. */
    private static List<double[]> settings(NetworkProblem problem, int site) {
        List<double[]> all = List.of(new double[problem.variables().size()]);
        for (int v = site * Draft.PER_SITE; v < (site + 1) * Draft.PER_SITE; v++) {
            List<double[]> longer = new ArrayList<>();
            for (double value : valuesOf(problem.variables().get(v))) {
                for (double[] start : all) {
                    longer.add(start.clone());
                    longer.getLast()[v] = value;
                }
            }
            all = longer;
        }
        Map<List<Build>, double[]> distinct = new LinkedHashMap<>();
        for (double[] values : all) {
            distinct.putIfAbsent(
                    problem.decode(values),
                    Arrays.copyOfRange(values, site * Draft.PER_SITE, (site + 1) * Draft.PER_SITE));
        }
        return List.copyOf(distinct.values());
    }

    private static double[] valuesOf(Variable variable) {
        if (variable instanceof Variable.Choice choice) {
            return IntStream.range(0, choice.count()).asDoubleStream().toArray();
        }
        if (!variable.isFixed()) {
            throw new IllegalArgumentException("A span cannot be enumerated: " + variable);
        }
        return new double[] {((Variable.Span) variable).min()};
    }
}
