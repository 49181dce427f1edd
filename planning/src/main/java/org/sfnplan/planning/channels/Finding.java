package org.sfnplan.planning.channels;

import java.util.List;
import org.sfnplan.raster.geo.LatLon;

/**
 * How one station fares against one other, under one rule.
 *
 * @param marginDb negative where the rule is broken; minus infinity where no power would mend it
 * @param ratioDb the protection ratio; NaN for a rule that has none
 * @param place where the margin is least
 * @param estimated whether terrain was missing
 */
public record Finding(
        Station wanted,
        Station interferer,
        Rule rule,
        Test test,
        double ratioDb,
        double marginDb,
        LatLon place,
        boolean estimated) {
    /** Margins are shown to a tenth of a decibel, and a change that does not show is not one. */
    private static final double UNCHANGED_DB = 0.05;

    public enum Rule {
        CO_CHANNEL,
        ADJACENT,
        TABOO,
        /** Adjacent digital channels of one municipality that stand apart. */
        COLOCATION
    }

    public enum Test {
        POINT_TO_POINT,
        POINT_TO_AREA,
        /** Beside a co-channel interferer that stands inside the protected contour. */
        INSIDE_CONTOUR,
        ERP_RATIO,
        DISTANCE
    }

    public boolean fails() {
        return marginDb < 0;
    }

    /** The least margin that makes nothing worse than it was. */
    static double floorDb(Rule rule, List<Finding> before) {
        return before.stream()
                .filter(old -> old.rule == rule && old.fails())
                .mapToDouble(old -> old.marginDb - UNCHANGED_DB)
                .min()
                .orElse(0);
    }

    static Rule ruleOf(Station a, Station b) {
        return ruleOf(a.channel() - b.channel());
    }

    static Rule ruleOf(int steps) {
        return steps == 0 ? Rule.CO_CHANNEL : Math.abs(steps) == 1 ? Rule.ADJACENT : Rule.TABOO;
    }
}
