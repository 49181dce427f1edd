package org.sfnplan.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.sfnplan.planning.optimize.NetworkProblem;

/** Whole evaluations of random networks: coverage, protection, exposure and cost. The paths are traced beforehand. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class EvaluatorBenchmark {
    static final int SITES = 9;
    static final int NETWORKS = 30_000;

    @Param({"first", "best"})
    public String sync;

    private NetworkProblem problem;
    private List<double[]> networks;

    @Setup
    public void trace() {
        problem = Cases.problem(Cases.candidates(SITES, sync));
        SplittableRandom random = new SplittableRandom(1);
        networks =
                Stream.generate(() -> problem.initial(random)).limit(NETWORKS).toList();
    }

    @Benchmark
    public void evaluate(Blackhole sink) {
        networks.forEach(network -> sink.consume(problem.evaluate(network)));
    }
}
