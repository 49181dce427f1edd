package org.sfnplan.planning.scenario;

import java.util.List;
import java.util.Map;

/**
 * What the optimizer may build, and what it aims for.
 *
 * @param delayUs a single value where delays are not to be varied
 * @param constraints the least percentage, or the most cost, that is acceptable
 */
public record Optimization(
        List<Candidate> candidates,
        List<Double> attenuationsDb,
        Interval azimuthDeg,
        Interval delayUs,
        List<Criterion> objectives,
        Map<Criterion, Double> constraints,
        Search search) {

    /** A site that may be built, with its own cost and the masts and transmitters that it may have. */
    public record Candidate(Site site, double cost, List<Mast> masts, List<Power> powers) {}

    public record Mast(double heightM, double cost) {}

    /** {@code eirpDbw} includes the antenna's gain. */
    public record Power(double eirpDbw, double cost) {}

    public record Interval(double min, double max) {}

    /** {@code neighbors} is how many each member of the population makes in a round. */
    public record Search(int evaluations, int population, int neighbors) {}
}
