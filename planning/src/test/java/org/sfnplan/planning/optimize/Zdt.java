package org.sfnplan.planning.optimize;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Zitzler, Deb and Thiele's test problems 1 and 3, whose true fronts are known. */
record Zdt(int number) implements Problem {
    @Override
    public List<Variable> variables() {
        return Collections.nCopies(30, new Variable.Span(0, 1, 0.15, false));
    }

    @Override
    public Score evaluate(double[] x) {
        double g = 1 + 9 * Arrays.stream(x).skip(1).average().orElseThrow();
        return new Score(new double[] {x[0], second(x[0], g)}, new double[0]);
    }

    private double second(double first, double g) {
        return g * (1 - Math.sqrt(first / g)) - (number == 3 ? first * Math.sin(10 * Math.PI * first) : 0);
    }

    /** The mean distance from the true front, where g = 1, to the nearest point found. */
    double distanceFromTrueFront(List<Trial> found) {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= 1000; i++) {
            double first = i / 1000.0;
            double second = second(first, 1);
            if (second < lowest) {
                lowest = second;
                distances.accept(found.stream()
                        .map(trial -> trial.score().objectives())
                        .mapToDouble(at -> Math.hypot(at[0] - first, at[1] - second))
                        .min()
                        .orElseThrow());
            }
        }
        return distances.getAverage();
    }
}
