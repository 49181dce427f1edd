package org.sfnplan.propagation.path;

/** The ground just before each receiver, on its own path and not on its ray. */
public interface Foreground {
    /** For receivers that stand on no terrain. */
    Foreground UNKNOWN = (backM, nearestM) -> {
        throw new IllegalStateException("These receivers have no terrain around them");
    };

    /**
     * The altitudes and codes of the places {@code backM} toward the mast. None is nearer to the mast than {@code
     * nearestM} or, on a path under twice that, than the path's middle. Distances are not filled in.
     */
    Receivers at(double backM, double nearestM);
}
