package org.sfnplan.planning.optimize;

import java.util.Arrays;

/**
 * How good a candidate is. Lower is better in both arrays.
 *
 * @param violations by how much each constraint is missed; 0 where it is met, however well
 */
public record Score(double[] objectives, double[] violations) {
    public boolean feasible() {
        for (double violation : violations) {
            if (violation > 0) {
                return false;
            }
        }
        return true;
    }

    /** The ranking with hard constraints: feasible beats infeasible, and otherwise Pareto dominance decides. */
    boolean beats(Score other) {
        if (feasible() != other.feasible()) {
            return feasible();
        }
        return feasible() ? dominates(objectives, other.objectives) : dominates(violations, other.violations);
    }

    static boolean dominates(double[] a, double[] b) {
        boolean better = false;
        for (int i = 0; i < a.length; i++) {
            if (a[i] > b[i]) {
                return false;
            }
            better |= a[i] < b[i];
        }
        return better;
    }

    /** The objectives, then the violations. */
    double[] criteria() {
        double[] all = Arrays.copyOf(objectives, objectives.length + violations.length);
        System.arraycopy(violations, 0, all, objectives.length, violations.length);
        return all;
    }
}
