package org.sfnplan.raster.cover;

/** The top of the ground at one place. Lakes and rivers are water, but not sea. */
public record Surface(Clutter clutter, double clutterM, boolean sea) {
    public static final Surface SEA = new Surface(Clutter.WATER, 0, true);

    /** Land, with the class's usual height. */
    public static Surface of(Clutter clutter) {
        return new Surface(clutter, clutter.heightM(), false);
    }
}
