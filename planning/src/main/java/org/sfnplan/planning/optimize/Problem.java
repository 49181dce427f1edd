package org.sfnplan.planning.optimize;

import java.util.List;
import java.util.SplittableRandom;

/** What a search needs to know, which is nothing about radio. */
public interface Problem {
    List<Variable> variables();

    /** Called from many threads at once. */
    Score evaluate(double[] values);

    /** A candidate to start from. */
    default double[] initial(SplittableRandom random) {
        return variables().stream()
                .mapToDouble(variable -> variable.random(random))
                .toArray();
    }

    /** Whether these values are a solution at all, good or bad. */
    default boolean admits(double[] values) {
        return true;
    }
}
