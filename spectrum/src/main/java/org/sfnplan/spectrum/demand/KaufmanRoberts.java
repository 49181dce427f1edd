package org.sfnplan.spectrum.demand;

import java.util.List;

/** Step 6: calls of several widths share a pool of channels, and one that finds too few free is lost. */
final class KaufmanRoberts {
    /** One step multiplies by the offered channels at most, so this is far enough from overflow. */
    private static final double RESCALE_ABOVE = 1e250;

    record Calls(double erlangs, int channels, double maxBlocking) {}

    private final List<Calls> classes;
    /** The last weights q(k) of k busy channels, and their sums from 0 to k. Both are rings. */
    private final double[] weights;

    private final double[] sums;
    private final int mask;
    private int channels;

    /** A pool with no channels yet. */
    KaufmanRoberts(List<Calls> classes) {
        this.classes = classes;
        int size = 2
                * Integer.highestOneBit(
                        classes.stream().mapToInt(Calls::channels).max().orElse(1));
        weights = new double[size];
        sums = new double[size];
        mask = size - 1;
        weights[0] = 1;
        sums[0] = 1;
    }

    /** The smallest pool in which every class is blocked less than its limit. */
    static KaufmanRoberts dimension(List<Calls> classes) {
        KaufmanRoberts pool = new KaufmanRoberts(classes);
        // Blocking does not fall steadily with size, so every size is tried.
        while (!pool.suffices()) {
            pool.addChannel();
        }
        return pool;
    }

    private boolean suffices() {
        for (Calls calls : classes) {
            if (blocking(calls) >= calls.maxBlocking()) {
                return false;
            }
        }
        return true;
    }

    void addChannel() {
        int k = ++channels;
        double weight = 0;
        for (Calls calls : classes) {
            if (k >= calls.channels()) {
                weight += calls.erlangs() * calls.channels() * weights[(k - calls.channels()) & mask];
            }
        }
        weights[k & mask] = weight / k;
        double sum = sums[(k - 1) & mask] + weight / k;
        sums[k & mask] = sum;
        if (sum > RESCALE_ABOVE) {
            for (int i = 0; i <= mask; i++) {
                weights[i] /= sum;
                sums[i] /= sum;
            }
        }
    }

    int channels() {
        return channels;
    }

    double blocking(Calls calls) {
        return channels < calls.channels() ? 1 : 1 - sums[(channels - calls.channels()) & mask] / sums[channels & mask];
    }
}
