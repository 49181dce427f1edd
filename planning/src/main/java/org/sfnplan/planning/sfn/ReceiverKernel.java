package org.sfnplan.planning.sfn;

import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;

/** {@link Receiver} for a row of places, in vector lanes. It keeps its working arrays, so one thread uses it at a time. */
public final class ReceiverKernel {
    private final int places;
    private final float threshold;
    private final WindowKernel window;
    private final ProbabilityKernel chance;
    private final PowerSum useful;
    private final PowerSum harmful;

    public ReceiverKernel(Receiver receiver, int places) {
        this.places = places;
        threshold = (float) (receiver.reception().locationPercent() / 100);
        window = new WindowKernel(receiver, places);
        chance = new ProbabilityKernel(receiver, places);
        useful = PowerSum.zero(places);
        harmful = PowerSum.zero(places);
    }

    /** Fills a padded array with the coverage probability. */
    public void receive(Signals signals, PowerSum otherNetworks, float[] probability) {
        window.split(signals, otherNetworks, useful, harmful);
        chance.compute(useful, harmful, probability);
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

    /** The probability if all of {@code wanted} were useful, whenever it arrived. */
    float[] probabilityWithoutEchoes(PowerSum wanted, PowerSum otherNetworks) {
        float[] probability = Lanes.array(places);
        chance.compute(wanted, otherNetworks, probability);
        return probability;
    }
}
