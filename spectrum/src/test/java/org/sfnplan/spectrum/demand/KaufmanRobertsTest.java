package org.sfnplan.spectrum.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sfnplan.spectrum.demand.KaufmanRoberts.Calls;

class KaufmanRobertsTest {
    private static double erlangB(int channels, double erlangs) {
        double blocking = 1;
        for (int n = 1; n <= channels; n++) {
            blocking = erlangs * blocking / (n + erlangs * blocking);
        }
        return blocking;
    }

    private static KaufmanRoberts pool(List<Calls> classes, int channels) {
        KaufmanRoberts pool = new KaufmanRoberts(classes);
        while (pool.channels() < channels) {
            pool.addChannel();
        }
        return pool;
    }

    @Property(seed = "1", tries = 200)
    void oneClassIsErlangB(
            @ForAll @DoubleRange(min = 0.01, max = 3000) double erlangs,
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 0, max = 40_000) int channels) {
        Calls calls = new Calls(erlangs, width, 0.01);
        assertThat(pool(List.of(calls), channels).blocking(calls))
                .isCloseTo(erlangB(channels / width, erlangs), within(1e-10));
    }

    @Property(seed = "1", tries = 200)
    void severalClassesAgreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int channels = 1 + random.nextInt(40);
        List<Calls> classes = Stream.generate(() -> new Calls(8 * random.nextDouble(), 1 + random.nextInt(9), 0.01))
                .limit(2 + random.nextInt(3))
                .toList();
        double[] byBusy = new double[channels + 1];
        enumerate(classes, 0, 1, byBusy);
        for (Calls calls : classes) {
            double blocked = Arrays.stream(byBusy, Math.max(0, channels - calls.channels() + 1), channels + 1)
                    .sum();
            assertThat(pool(classes, channels).blocking(calls))
                    .isCloseTo(blocked / Arrays.stream(byBusy).sum(), within(1e-12));
        }
    }

    /** Every state that fits weighs the product of ρⁿ / n! over its classes. */
    private static void enumerate(List<Calls> classes, int busy, double weight, double[] byBusy) {
        if (classes.isEmpty()) {
            byBusy[busy] += weight;
            return;
        }
        Calls first = classes.getFirst();
        double term = weight;
        for (int n = 0; busy + n * first.channels() < byBusy.length; n++) {
            enumerate(classes.subList(1, classes.size()), busy + n * first.channels(), term, byBusy);
            term *= first.erlangs() / (n + 1);
        }
    }

    @Test
    void theLeastPoolIsErlangBsAtAHundredThousandErlangs() {
        for (int width : List.of(1, 15)) {
            int channels = KaufmanRoberts.dimension(List.of(new Calls(100_000, width, 0.01)))
                    .channels();
            assertThat(channels % width).isZero();
            assertThat(erlangB(channels / width, 100_000)).isLessThan(0.01);
            assertThat(erlangB(channels / width - 1, 100_000)).isGreaterThan(0.01);
        }
    }

    @Test
    void aHugeMixedPoolCarriesWhatItDoesNotBlock() {
        Calls narrow = new Calls(100_000, 1, 0.01);
        Calls wide = new Calls(100_000, 9, 0.01);
        KaufmanRoberts pool = KaufmanRoberts.dimension(List.of(narrow, wide));
        // In the limit, a call of v channels passes as v single ones would, and an overloaded pool is nearly full.
        assertThat(pool.blocking(wide))
                .isBetween(0.0099, 0.01)
                .isCloseTo(1 - Math.pow(1 - pool.blocking(narrow), 9), within(1e-5));
        double carried = 100_000 * (1 - pool.blocking(narrow)) + 900_000 * (1 - pool.blocking(wide));
        assertThat(carried / pool.channels()).isBetween(0.999, 1.0);
    }
}
