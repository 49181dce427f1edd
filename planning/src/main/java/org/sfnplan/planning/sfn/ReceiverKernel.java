package org.sfnplan.planning.sfn;

import org.jspecify.annotations.Nullable;
import org.sfnplan.planning.scenario.Reception;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;

/**
 * {@link Pickup} and {@link Receiver} for a row of places, in vector lanes. It keeps its working arrays, so one thread
 * uses it at a time.
 */
public final class ReceiverKernel {
    private final int places;
    private final float threshold;
    private final double requiredCnDb;
    private final @Nullable RooftopKernel rooftop;
    private final WindowKernel window;
    private final ProbabilityKernel chance;
    private final boolean pairwise;
    private final PowerSum useful;
    private final PowerSum harmful;
    // What the antenna handed on, in the last call to receive.
    private Signals own;
    private PowerSum foreign;

    public ReceiverKernel(Receiver receiver, int places) {
        Reception reception = receiver.reception();
        this.places = places;
        threshold = (float) (reception.locationPercent() / 100);
        requiredCnDb = receiver.system().requiredCnDb();
        rooftop = reception
                .directional()
                .map(antenna -> new RooftopKernel(antenna, places))
                .orElse(null);
        window = new WindowKernel(receiver, places);
        chance = new ProbabilityKernel(receiver, places);
        pairwise = reception.summation() == Reception.Summation.SCHWARTZ_YEH;
        useful = PowerSum.zero(places);
        harmful = PowerSum.zero(places);
        own = useful.parts();
        foreign = harmful;
    }

    /** Fills a padded array with the coverage probability, which is the main layer's where there are layers. */
    public void receive(Signals signals, PowerSum otherNetworks, float[] probability) {
        own = signals;
        foreign = otherNetworks;
        if (rooftop != null) {
            rooftop.pickUp(signals, otherNetworks.parts(), window);
            own = rooftop.own();
            foreign = rooftop.foreign();
        }
        window.split(own, foreign, useful, harmful);
        if (pairwise) {
            chance.sumPairwise(window.shares(own), foreign.parts());
        } else {
            chance.sum(useful, harmful);
        }
        chance.compute(requiredCnDb, probability);
    }

    /** The least probability that counts as covered. */
    public float threshold() {
        return threshold;
    }

    /** Of the last call to {@link #receive}. */
    float[] sinrDb() {
        float[] sinr = Lanes.array(places);
        float floor = (float) Radio.powerRatio(Receiver.MIN_SINR_DB);
        for (int i = 0; i < sinr.length; i++) {
            sinr[i] = Math.max(useful.total()[i] / (harmful.total()[i] + 1), floor);
        }
        Lanes.log(sinr, (float) (1 / Radio.LN_PER_DB), sinr, places);
        return sinr;
    }

    /** Of the last call to {@link #receive} or {@link #probabilityWithoutEchoes}, for any required C/N. */
    float[] probability(double cnDb) {
        float[] probability = Lanes.array(places);
        chance.compute(cnDb, probability);
        return probability;
    }

    /** The probability if all that the antenna last picked up of the network were useful, whenever it arrived. */
    float[] probabilityWithoutEchoes(boolean withOtherNetworks) {
        PowerSum others = withOtherNetworks ? foreign : PowerSum.zero(places);
        if (pairwise) {
            chance.sumPairwise(new WindowKernel.Shares(own, new Signals(places, 0)), others.parts());
        } else {
            chance.sum(PowerSum.of(own), others);
        }
        return probability(requiredCnDb);
    }
}
