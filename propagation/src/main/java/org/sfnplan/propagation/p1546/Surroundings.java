package org.sfnplan.propagation.p1546;

import org.sfnplan.raster.cover.Surface;

/** What the receiver stands among (§9). Suburbs and cities differ only in the height of their clutter. */
public enum Surroundings {
    RURAL,
    SUBURBAN,
    URBAN,
    DENSE_URBAN,
    SEA;

    /** Lakes and rivers are open country, and trees count as a town does. */
    static Surroundings of(Surface surface) {
        if (surface.sea()) {
            return SEA;
        }
        return switch (surface.clutter()) {
            case OPEN, WATER -> RURAL;
            case SUBURBAN -> SUBURBAN;
            case URBAN, TREES -> URBAN;
            case DENSE_URBAN -> DENSE_URBAN;
        };
    }
}
