package org.sfnplan.raster.cover;

/** What stands on the ground, in the ITU's classes. */
public enum Clutter {
    WATER(0),
    OPEN(0),
    SUBURBAN(10),
    URBAN(15),
    TREES(15),
    DENSE_URBAN(20);

    private final double heightM;

    Clutter(double heightM) {
        this.heightM = heightM;
    }

    /** The usual height, from ITU-R P.1812. */
    public double heightM() {
        return heightM;
    }
}
