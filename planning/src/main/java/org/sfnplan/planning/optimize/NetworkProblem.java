package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sfnplan.planning.scenario.Criterion;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.propagation.antenna.Sectors;

/** Building a network, as variables and scores for a search. */
public final class NetworkProblem implements Problem {
    // Where each of a site's variables stands. The first two are followed by those of sectors b and c.
    private static final int ON = 0;
    private static final int ATTENUATION = 3;
    private static final int MAST = 6;
    private static final int POWER = 7;
    private static final int AZIMUTH = 8;
    private static final int DELAY = 9;
    private static final int PER_SITE = 10;

    private static final double AZIMUTH_STEP_DEG = 5;
    /** Equipment takes delays in tenths of a microsecond, and nobody points an antenna finer than a tenth of a degree. */
    private static final double TENTHS = 10;

    private final Optimization optimization;
    private final NetworkEvaluator evaluator;
    private final boolean hasTransmitters;
    private final List<Variable> variables = new ArrayList<>();

    public NetworkProblem(NetworkEvaluator evaluator) {
        this.evaluator = evaluator;
        optimization = evaluator.optimization();
        hasTransmitters = evaluator.hasTransmitters();
        Optimization.Interval azimuth = optimization.azimuthDeg();
        Optimization.Interval delay = optimization.delayUs();
        for (Optimization.Candidate candidate : optimization.candidates()) {
            variables.addAll(Collections.nCopies(3, new Variable.Choice(2)));
            variables.addAll(Collections.nCopies(
                    3, new Variable.Choice(optimization.attenuationsDb().size())));
            variables.add(new Variable.Choice(candidate.masts().size()));
            variables.add(new Variable.Choice(candidate.powers().size()));
            variables.add(new Variable.Span(
                    azimuth.min(), azimuth.max(), AZIMUTH_STEP_DEG, azimuth.max() - azimuth.min() == 360));
            variables.add(new Variable.Choice((int) Math.floor((delay.max() - delay.min()) * TENTHS + 1e-6) + 1));
        }
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    /** At random, with every sector on. */
    @Override
    public double[] initial(SplittableRandom random) {
        double[] values = Problem.super.initial(random);
        for (int at = 0; at < values.length; at += PER_SITE) {
            Arrays.fill(values, at + ON, at + ON + 3, 1);
        }
        return values;
    }

    /** A network with nothing on is not a solution. One that only keeps the existing transmitters is. */
    @Override
    public boolean admits(double[] values) {
        return hasTransmitters
                || IntStream.range(0, optimization.candidates().size()).anyMatch(site -> isBuilt(values, site));
    }

    @Override
    public Score evaluate(double[] values) {
        return score(evaluator.evaluate(decode(values)));
    }

    Score score(Merit merit) {
        double[] objectives = new double[optimization.objectives().size()];
        for (int i = 0; i < objectives.length; i++) {
            Criterion criterion = optimization.objectives().get(i);
            objectives[i] = criterion == Criterion.COST ? merit.cost() : 100 - merit.of(criterion);
        }
        double[] violations = new double[optimization.constraints().size()];
        int i = 0;
        for (Map.Entry<Criterion, Double> constraint :
                optimization.constraints().entrySet()) {
            violations[i++] = merit.shortfall(constraint.getKey(), constraint.getValue());
        }
        return new Score(objectives, violations);
    }

    public List<Build> decode(double[] values) {
        List<Build> builds = new ArrayList<>();
        for (int site = 0; site < optimization.candidates().size(); site++) {
            if (isBuilt(values, site)) {
                int at = site * PER_SITE;
                Sectors antenna = new Sectors(
                        Math.rint(values[at + AZIMUTH] * TENTHS) / TENTHS,
                        sectorDb(values, at),
                        sectorDb(values, at + 1),
                        sectorDb(values, at + 2));
                double delayUs = (optimization.delayUs().min() * TENTHS + values[at + DELAY]) / TENTHS;
                builds.add(new Build(site, (int) values[at + MAST], (int) values[at + POWER], antenna, delayUs));
            }
        }
        return builds;
    }

    private double sectorDb(double[] values, int at) {
        return values[at + ON] == 0
                ? Sectors.OFF
                : optimization.attenuationsDb().get((int) values[at + ATTENUATION]);
    }

    private static boolean isBuilt(double[] values, int site) {
        int at = site * PER_SITE + ON;
        return values[at] + values[at + 1] + values[at + 2] > 0;
    }
}
