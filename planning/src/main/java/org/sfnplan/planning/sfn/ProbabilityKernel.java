package org.sfnplan.planning.sfn;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.sfnplan.planning.scenario.Reception;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;

/** The coverage probability at many places at once: first the powers are summed, and then the sums compared. */
final class ProbabilityKernel {
    private static final VectorSpecies<Float> FLOATS = Lanes.FLOATS;
    /** Keeps divisions and logarithms finite where there is no power, or no deviation. */
    private static final float TINY = 1e-18f;

    private final int places;
    private final boolean joint;
    /** A log-normal's mean over its median. */
    private final float meanPerMedian;
    /** k times a log-normal's variance over its squared mean. */
    private final float relativeVariance;

    private final double partVariance;
    private @Nullable SchwartzYehKernel pairwise;

    private final float[] usefulMean;
    private final float[] usefulVariance;
    private final float[] harmfulMean;
    private final float[] harmfulVariance;
    private final float[] zeros;

    ProbabilityKernel(Receiver receiver, int places) {
        Reception reception = receiver.reception();
        double variance = Math.pow(reception.sigmaDb() * Radio.LN_PER_DB, 2);
        this.places = places;
        joint = reception.probability() == Reception.Probability.JOINT;
        meanPerMedian = (float) Math.exp(variance / 2);
        relativeVariance = (float) (reception.k() * Math.expm1(variance));
        partVariance = variance;
        usefulMean = Lanes.array(places);
        usefulVariance = Lanes.array(places);
        harmfulMean = Lanes.array(places);
        harmfulVariance = Lanes.array(places);
        zeros = Lanes.array(places);
    }

    /** By k-LNM. All signals share one deviation, so their sums are enough. */
    void sum(PowerSum useful, PowerSum harmful) {
        moments(useful, TINY, usefulMean, usefulVariance);
        moments(harmful, joint ? 1 : TINY, harmfulMean, harmfulVariance);
    }

    /** By Schwartz-Yeh. */
    void sumPairwise(WindowKernel.Shares own, Signals otherNetworks) {
        if (pairwise == null) {
            pairwise = new SchwartzYehKernel(partVariance, places);
        }
        pairwise.include(own.useful());
        pairwise.sum(false, usefulMean, usefulVariance);
        pairwise.include(own.harmful());
        pairwise.include(otherNetworks);
        pairwise.sum(joint, harmfulMean, harmfulVariance);
    }

    /** From the last sums. */
    void compute(double requiredCnDb, float[] probability) {
        float margin = (float) (requiredCnDb * Radio.LN_PER_DB);
        Arrays.fill(probability, 1);
        multiplyByChanceOver(harmfulMean, harmfulVariance, margin, probability);
        if (!joint) {
            multiplyByChanceOver(zeros, zeros, margin, probability);
        }
    }

    /** The log of the linear mean, and the variance of the log, of a sum plus a steady power. */
    private void moments(PowerSum sum, float steady, float[] logMean, float[] variance) {
        float[] total = sum.total();
        float[] squares = sum.squares();
        float steadyMedian = steady / meanPerMedian;
        for (int i = 0; i < places; i += Lanes.COUNT) {
            momentsLanes(total, squares, steadyMedian, logMean, variance, i);
        }
        Lanes.log(logMean, 1, logMean, places);
        Lanes.log(variance, 1, variance, places);
    }

    private void momentsLanes(
            float[] total, float[] squares, float steadyMedian, float[] logMean, float[] variance, int i) {
        FloatVector all = FloatVector.fromArray(FLOATS, total, i).add(steadyMedian);
        FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(all);
        all.mul(meanPerMedian).intoArray(logMean, i);
        FloatVector.fromArray(FLOATS, squares, i)
                .mul(inverse)
                .mul(inverse)
                .mul(relativeVariance)
                .add(1f)
                .intoArray(variance, i);
    }

    private void multiplyByChanceOver(float[] logMean, float[] variance, float margin, float[] probability) {
        for (int i = 0; i < places; i += Lanes.COUNT) {
            chanceLanes(logMean, variance, margin, probability, i);
        }
    }

    private void chanceLanes(float[] logMean, float[] variance, float margin, float[] probability, int i) {
        FloatVector ours = FloatVector.fromArray(FLOATS, usefulVariance, i);
        FloatVector theirs = FloatVector.fromArray(FLOATS, variance, i);
        FloatVector z = FloatVector.fromArray(FLOATS, usefulMean, i)
                .sub(FloatVector.fromArray(FLOATS, logMean, i))
                .add(theirs.sub(ours).mul(0.5f))
                .sub(margin)
                .div(ours.add(theirs).add(TINY).sqrt());
        // The normal tail by Abramowitz and Stegun 26.2.19. Past 8 it is nothing, and the power would overflow.
        FloatVector x = z.abs().blend(8f, z.abs().compare(VectorOperators.GT, 8f));
        FloatVector p = x.mul(0.0000053830f).add(0.0000488906f).mul(x).add(0.0000380036f);
        p = p.mul(x)
                .add(0.0032776264f)
                .mul(x)
                .add(0.021141006f)
                .mul(x)
                .add(0.0498673470f)
                .mul(x)
                .add(1f);
        p = p.mul(p);
        p = p.mul(p);
        p = p.mul(p);
        FloatVector tail = FloatVector.broadcast(FLOATS, 0.5f).div(p.mul(p)).blend(0f, x.eq(8f));
        tail.neg()
                .add(1f)
                .blend(tail, z.lt(0f))
                .mul(FloatVector.fromArray(FLOATS, probability, i))
                .intoArray(probability, i);
    }
}
