package org.sfnplan.propagation.antenna;

import org.sfnplan.propagation.field.Paths;

/** The full ERP in every direction. */
public record Omnidirectional() implements Antenna {
    @Override
    public double gain(double bearingDeg, double elevationDeg) {
        return 1;
    }

    @Override
    public void applyTo(float[] powers, Paths paths) {}
}
