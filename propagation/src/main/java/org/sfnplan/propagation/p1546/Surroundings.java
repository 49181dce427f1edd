package org.sfnplan.propagation.p1546;

/** What the receiver stands among (§9). Suburbs and cities differ only in the height of their clutter. */
public enum Surroundings {
    RURAL,
    SUBURBAN,
    URBAN,
    DENSE_URBAN,
    SEA
}
