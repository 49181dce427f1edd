package org.sfnplan.planning.sfn;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Adds up the seconds spent in each phase of a run. */
public final class Stopwatch {
    private final Map<String, Double> seconds = new ConcurrentHashMap<>();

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

    /** Times work whose threads are in different phases at once. Its time is split in proportion to theirs. */
    void share(Consumer<Stopwatch> work) {
        Stopwatch threads = new Stopwatch();
        long start = System.nanoTime();
        work.accept(threads);
        double elapsed = (System.nanoTime() - start) / 1e9;
        double sum =
                threads.seconds.values().stream().mapToDouble(spent -> spent).sum();
        threads.seconds.forEach(
                (phase, spent) -> seconds.merge(phase, sum == 0 ? 0 : elapsed * spent / sum, Double::sum));
    }

    public double seconds(String phase) {
        return seconds.getOrDefault(phase, 0.0);
    }
}
