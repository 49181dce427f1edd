package org.sfnplan.planning.optimize;

import org.sfnplan.planning.scenario.Criterion;

/** A network's four criteria. With no protected points, all of them count as protected. */
public record Merit(double coveragePercent, double protectedPercent, double safeExposurePercent, double cost) {

    public double of(Criterion criterion) {
        return switch (criterion) {
            case COVERAGE -> coveragePercent;
            case PROTECTION -> protectedPercent;
            case EXPOSURE -> safeExposurePercent;
            case COST -> cost;
        };
    }

    /** By how much a constraint is missed; 0 where it is met. */
    double shortfall(Criterion criterion, double limit) {
        return Math.max(0, criterion == Criterion.COST ? cost - limit : limit - of(criterion));
    }

    Merit withProtectedPercent(double percent) {
        return new Merit(coveragePercent, percent, safeExposurePercent, cost);
    }
}
