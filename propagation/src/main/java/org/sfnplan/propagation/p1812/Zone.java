package org.sfnplan.propagation.p1812;

/** The radio-climatic zones (§3.3). */
public enum Zone {
    SEA,
    COASTAL_LAND,
    INLAND;

    /** Coastal land runs from the sea for as long as the ground is no higher than this, ... */
    static final double COASTAL_ALTITUDE_M = 100;
    /** ... and no further than this. */
    static final double COASTAL_WIDTH_KM = 50;
}
