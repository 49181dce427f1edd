package org.sfnplan.planning.scenario;

import org.sfnplan.raster.Numbers;

/** The numbers that a key allows. */
record Range(double min, boolean minAllowed, double max) {
    static final Range PERCENT = of(0, 100);

    static Range of(double min, double max) {
        return new Range(min, true, max);
    }

    static Range positive(double max) {
        return new Range(0, false, max);
    }

    boolean contains(double value) {
        return (minAllowed ? value >= min : value > min) && value <= max;
    }

    String describeInPortuguese() {
        return (minAllowed
                        ? "de " + Numbers.plain(min) + " a " + Numbers.plain(max)
                        : "maior que " + Numbers.plain(min) + " e no máximo " + Numbers.plain(max))
                .replace('.', ',');
    }

    String describe() {
        return minAllowed
                ? "from " + Numbers.plain(min) + " to " + Numbers.plain(max)
                : "above " + Numbers.plain(min) + " and at most " + Numbers.plain(max);
    }
}
