package org.sfnplan.bench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The fastest of repeated runs, which other work on the machine disturbs least, and the slowest. */
record Timing(double seconds, double slowestSeconds) {
    static Timing of(Statistics runs) {
        return new Timing(runs.getMin(), runs.getMax());
    }

    static Timing repeat(int runs, Runnable work) {
        return new Turns(runs, work).timing(0);
    }

    /** Runs a JMH benchmark, each value of its parameter in a Java process of its own. */
    static Map<String, Timing> ofEach(Class<?> benchmark, String parameter, int runs) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(runs)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Map<String, Timing> timings = new LinkedHashMap<>();
        for (RunResult result : new Runner(options).run()) {
            timings.put(
                    result.getParams().getParam(parameter),
                    of(result.getPrimaryResult().getStatistics()));
        }
        return timings;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%6.3f s (%6.3f)", seconds, slowestSeconds);
    }
}
