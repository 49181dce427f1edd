package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.propagation.antenna.Sectors;

/** Building a network, as variables and scores for a search. {@link Draft} has the order of the variables. */
public final class NetworkProblem implements Problem {
    private static final double AZIMUTH_STEP_DEG = 5;
    /** Equipment takes delays in tenths of a microsecond, and nobody points an antenna finer than a tenth of a degree. */
    private static final double TENTHS = 10;

    private final Optimization optimization;
    private final NetworkEvaluator evaluator;
    private final Scoring scoring;
    private final List<Variable> variables = new ArrayList<>();

    public NetworkProblem(NetworkEvaluator evaluator) {
        this.evaluator = evaluator;
        optimization = evaluator.optimization();
        scoring = new Scoring(optimization);
        Optimization.Interval azimuth = optimization.azimuthDeg();
        Optimization.Interval delay = optimization.delayUs();
        for (Optimization.Candidate candidate : optimization.candidates()) {
            variables.addAll(Collections.nCopies(Draft.SECTORS, new Variable.Choice(2)));
            variables.addAll(Collections.nCopies(
                    Draft.SECTORS,
                    new Variable.Choice(optimization.attenuationsDb().size())));
            variables.add(new Variable.Choice(candidate.masts().size()));
            variables.add(new Variable.Choice(candidate.powers().size()));
            variables.add(new Variable.Span(
                    azimuth.min(), azimuth.max(), AZIMUTH_STEP_DEG, azimuth.max() - azimuth.min() == 360));
            variables.add(new Variable.Choice((int) Math.floor((delay.max() - delay.min()) * TENTHS + 1e-6) + 1));
        }
    }

    public NetworkEvaluator evaluator() {
        return evaluator;
    }

    public Optimization optimization() {
        return optimization;
    }

    Scoring scoring() {
        return scoring;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    /** At random, with every sector on. */
    @Override
    public double[] initial(SplittableRandom random) {
        Draft draft = new Draft(Problem.super.initial(random));
        for (int site = 0; site < draft.sites(); site++) {
            draft.setBuilt(site, true);
        }
        return draft.values();
    }

    /**
     * A network with nothing on is not a solution, nor is one without a required site. One that only keeps the existing
     * transmitters is.
     */
    @Override
    public boolean admits(double[] values) {
        Draft draft = new Draft(values);
        boolean any = evaluator.hasTransmitters();
        for (int site = 0; site < draft.sites(); site++) {
            if (draft.isBuilt(site)) {
                any = true;
            } else if (optimization.candidates().get(site).required()) {
                return false;
            }
        }
        return any;
    }

    @Override
    public Score evaluate(double[] values) {
        return scoring.of(evaluator.evaluate(decode(values)));
    }

    /** Variables that have no effect leave no trace, so the same network always gives an equal list. */
    public List<Build> decode(double[] values) {
        Draft draft = new Draft(values);
        List<Build> builds = new ArrayList<>();
        for (int site = 0; site < draft.sites(); site++) {
            if (draft.isBuilt(site)) {
                double delayUs = (optimization.delayUs().min() * TENTHS + draft.get(site, Draft.DELAY)) / TENTHS;
                builds.add(new Build(
                        site,
                        draft.index(site, Draft.MAST),
                        draft.index(site, Draft.POWER),
                        antenna(draft, site),
                        delayUs));
            }
        }
        return builds;
    }

    private Sectors antenna(Draft draft, int site) {
        double a = sectorDb(draft, site, 0);
        double b = sectorDb(draft, site, 1);
        double c = sectorDb(draft, site, 2);
        double azimuthDeg = a == b && b == c ? 0 : Math.rint(draft.get(site, Draft.AZIMUTH) * TENTHS) / TENTHS;
        Optimization.Interval allowed = optimization.azimuthDeg();
        return new Sectors(Math.clamp(azimuthDeg, allowed.min(), allowed.max()), a, b, c);
    }

    double sectorDb(Draft draft, int site, int sector) {
        return draft.get(site, Draft.ON + sector) == 0
                ? Sectors.OFF
                : optimization.attenuationsDb().get(draft.index(site, Draft.ATTENUATION + sector));
    }
}
