package org.sfnplan.planning.scenario;

/** What a network is judged by. Cost is better when lower; the others are percentages, better when higher. */
public enum Criterion {
    COVERAGE("min_coverage_percent"),
    PROTECTION("min_protected_percent"),
    EXPOSURE("min_safe_exposure_percent"),
    COST("max_cost");

    private final String constraintKey;

    Criterion(String constraintKey) {
        this.constraintKey = constraintKey;
    }

    public String constraintKey() {
        return constraintKey;
    }
}
