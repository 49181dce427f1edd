package org.sfnplan.planning.scenario;

/**
 * A directional receiving antenna, after ITU-R BT.419: full gain out to {@code beamDeg} off its axis, then a straight
 * line in decibels down to {@code frontToBackDb} less at {@code backDeg}, and level beyond.
 *
 * @param latitudeDeg about where it stands, which sets how far a path's bearing turns between the mast and here
 */
public record RooftopAntenna(double beamDeg, double backDeg, double frontToBackDb, Aim aim, double latitudeDeg) {

    /** Which of the network's transmitters it points at. */
    public enum Aim {
        STRONGEST,
        BEST_SINR
    }

    /** How much weaker a signal from one bearing is received, when the antenna points at another. */
    public double discriminationDb(double bearingDeg, double axisDeg) {
        double offAxisDeg = Math.abs(Math.IEEEremainder(bearingDeg - axisDeg, 360));
        return frontToBackDb * Math.clamp((offAxisDeg - beamDeg) / (backDeg - beamDeg), 0, 1);
    }
}
