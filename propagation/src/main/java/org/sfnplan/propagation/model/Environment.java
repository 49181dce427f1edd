package org.sfnplan.propagation.model;

/** The receiver's surroundings, as Okumura and Hata classed them. */
public enum Environment {
    URBAN,
    LARGE_CITY,
    SUBURBAN,
    OPEN
}
