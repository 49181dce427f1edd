package org.sfnplan.planning.sfn;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Adds up the seconds spent in each phase of a run, on the one thread that drives it. */
public final class Stopwatch {
    private final Map<String, Double> seconds = new HashMap<>();

    public <T> T time(String phase, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            seconds.merge(phase, (System.nanoTime() - start) / 1e9, Double::sum);
        }
    }

    public void run(String phase, Runnable work) {
        time(phase, () -> {
            work.run();
            return phase;
        });
    }

    public double seconds(String phase) {
        return seconds.getOrDefault(phase, 0.0);
    }
}
