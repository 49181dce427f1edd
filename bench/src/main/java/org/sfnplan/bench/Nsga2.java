package org.sfnplan.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.NondominatedSortingPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.sfnplan.planning.optimize.NetworkProblem;
import org.sfnplan.planning.optimize.Score;
import org.sfnplan.planning.optimize.SearchRun;
import org.sfnplan.planning.optimize.Seen;
import org.sfnplan.planning.optimize.Trial;
import org.sfnplan.planning.optimize.Variable;

/**
 * The MOEA Framework's NSGA-II, with an encoding that suits the problem. Each site has a gene that builds it, besides
 * its own variables. Crossover swaps whole sites, mutation spends itself on sites that are built, the first population
 * has networks of all sizes, and a network that was evaluated before is not counted again.
 */
final class Nsga2 extends AbstractProblem {
    private static final int POPULATION = 100;
    private static final double CROSSOVER_RATE = 0.9;
    /** The first three of a site's variables switch its sectors on. */
    private static final int SECTORS = 3;

    private final NetworkProblem problem;
    private final SearchRun run;
    private final SplittableRandom random;
    private final int sites;
    private final int perSite;
    private final Map<Long, Score> known = new HashMap<>();
    private final PM polynomial = new PM(1, 20);

    private Nsga2(NetworkProblem problem, long seed, SearchRun run) {
        super(
                1,
                problem.optimization().objectives().size(),
                problem.optimization().constraints().size());
        this.problem = problem;
        this.run = run;
        random = new SplittableRandom(seed);
        sites = problem.optimization().candidates().size();
        perSite = problem.variables().size() / sites;
    }

    static void run(NetworkProblem problem, long seed, SearchRun run) {
        PRNG.setSeed(seed);
        Nsga2 encoding = new Nsga2(problem, seed, run);
        // With no selection given, it is the original's binary tournament without replacement.
        NSGAII algorithm = new NSGAII(
                encoding,
                POPULATION,
                new NondominatedSortingPopulation(),
                null,
                null,
                encoding.new Breeding(),
                encoding::initial);
        while (run.goesOn()) {
            algorithm.step();
            run.endRound();
        }
    }

    /** All the genes as one variable, which is far quicker to copy than hundreds. */
    private record Genes(boolean[] built, double[] values) implements org.moeaframework.core.Variable {
        @Override
        public Genes copy() {
            return new Genes(built.clone(), values.clone());
        }

        @Override
        public void randomize() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String encode() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void decode(String text) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(1, numberOfObjectives, numberOfConstraints);
        solution.setVariable(0, new Genes(new boolean[sites], problem.initial(random)));
        return solution;
    }

    private Solution[] initial(int count) {
        Solution[] all = new Solution[count];
        for (int i = 0; i < count; i++) {
            all[i] = newSolution();
            for (int site = 0; site < sites; site++) {
                genes(all[i]).built()[site] = random.nextDouble() < (i + 1.0) / count;
            }
        }
        return all;
    }

    @Override
    public void evaluate(Solution solution) {
        Genes genes = genes(solution);
        double[] values = values(genes);
        while (!problem.admits(values)) {
            int site = random.nextInt(sites);
            genes.built()[site] = true;
            genes.values()[site * perSite + random.nextInt(SECTORS)] = 1;
            values = values(genes);
        }
        long digest = Seen.digest(problem.decode(values));
        Score score = known.get(digest);
        if (score == null) {
            score = problem.evaluate(values);
            known.put(digest, score);
            if (run.left() > 0) {
                run.count(new Trial(values, score));
            }
        }
        solution.setObjectives(score.objectives());
        solution.setConstraints(score.violations());
    }

    private double[] values(Genes genes) {
        double[] values = genes.values().clone();
        for (int site = 0; site < sites; site++) {
            if (!genes.built()[site]) {
                Arrays.fill(values, site * perSite, site * perSite + SECTORS, 0);
            }
        }
        return values;
    }

    private static Genes genes(Solution solution) {
        return (Genes) solution.getVariable(0);
    }

    private final class Breeding implements Variation {
        @Override
        public String getName() {
            return "sites";
        }

        @Override
        public int getArity() {
            return 2;
        }

        @Override
        public Solution[] evolve(Solution[] parents) {
            Solution[] children = {parents[0].copy(), parents[1].copy()};
            boolean crossing = random.nextDouble() < CROSSOVER_RATE;
            for (int site = 0; crossing && site < sites; site++) {
                if (random.nextBoolean()) {
                    copySite(site, genes(parents[1]), genes(children[0]));
                    copySite(site, genes(parents[0]), genes(children[1]));
                }
            }
            mutate(genes(children[0]));
            mutate(genes(children[1]));
            return children;
        }

        private void copySite(int site, Genes from, Genes to) {
            to.built()[site] = from.built()[site];
            System.arraycopy(from.values(), site * perSite, to.values(), site * perSite, perSite);
        }

        /** On average, half a site is switched and one variable of a built site is changed. */
        private void mutate(Genes genes) {
            int built = 0;
            for (int site = 0; site < sites; site++) {
                genes.built()[site] ^= random.nextDouble() < 0.5 / sites;
                built += genes.built()[site] ? 1 : 0;
            }
            for (int v = 0; v < genes.values().length; v++) {
                Variable variable = problem.variables().get(v);
                if (genes.built()[v / perSite] && !variable.isFixed() && random.nextInt(built * perSite) == 0) {
                    genes.values()[v] = changed(variable, genes.values()[v]);
                }
            }
        }

        private double changed(Variable variable, double value) {
            if (variable instanceof Variable.Span span) {
                RealVariable real = new RealVariable(value, span.min(), span.max());
                polynomial.mutate(real);
                return real.getValue();
            }
            return variable.changed(value, random);
        }
    }
}
