package org.sfnplan.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** Several kinds of work timed by turns, so that a busy spell of the machine weighs on both sides of a ratio. */
final class Turns {
    /** Of the turns' own ratios. */
    record Ratio(double median, double least, double most) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%5.2f (%.2f to %.2f)", median, least, most);
        }
    }

    private final double[][] seconds;

    Turns(int turns, Runnable... works) {
        seconds = new double[works.length][turns];
        for (int turn = 0; turn < turns; turn++) {
            for (int work = 0; work < works.length; work++) {
                long start = System.nanoTime();
                works[work].run();
                seconds[work][turn] = (System.nanoTime() - start) / 1e9;
            }
        }
    }

    Timing timing(int work) {
        return Timing.of(new ListStatistics(seconds[work]));
    }

    /** The time of one kind of work over that of another. */
    Ratio ratio(int work, int over) {
        double[] ratios = IntStream.range(0, seconds[work].length)
                .mapToDouble(turn -> seconds[work][turn] / seconds[over][turn])
                .toArray();
        Arrays.sort(ratios);
        int last = ratios.length - 1;
        return new Ratio((ratios[last / 2] + ratios[(last + 1) / 2]) / 2, ratios[0], ratios[last]);
    }
}
