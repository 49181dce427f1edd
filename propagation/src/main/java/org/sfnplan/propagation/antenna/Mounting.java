package org.sfnplan.propagation.antenna;

/**
 * How an antenna sits on its mast.
 *
 * @param azimuthDeg the bearing of the pattern's 0°
 * @param tiltDeg how far the whole antenna leans, positive down
 * @param tiltAzimuthDeg the bearing toward which it leans
 * @param electricalTiltDeg how far the beam is lowered all round, beyond what the pattern already has
 */
public record Mounting(double azimuthDeg, double tiltDeg, double tiltAzimuthDeg, double electricalTiltDeg) {
    public static final Mounting UPRIGHT = new Mounting(0, 0, 0, 0);
}
