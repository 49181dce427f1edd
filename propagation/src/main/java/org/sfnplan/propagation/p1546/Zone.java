package org.sfnplan.propagation.p1546;

/** The kinds of path that have their own curves. */
enum Zone {
    LAND,
    COLD_SEA,
    WARM_SEA;

    static Zone sea(boolean warm) {
        return warm ? WARM_SEA : COLD_SEA;
    }
}
