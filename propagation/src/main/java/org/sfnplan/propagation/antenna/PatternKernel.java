package org.sfnplan.propagation.antenna;

import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.field.Paths;

/** {@link PatternAntenna#gain} over many paths, by tables. */
final class PatternKernel {
    /** Straight lines between its entries are within 4e-7 of the sine. */
    private static final Cut SINE = Cut.of(0, 360, angleDeg -> StrictMath.sin(Math.toRadians(angleDeg)));

    private PatternKernel() {}

    static void apply(AntennaPattern pattern, Mounting mounting, float[] powers, Paths paths) {
        int count = paths.count();
        float[] aroundDeg = paths.bearingDeg();
        float[] aboveDeg = paths.takeoffDeg();
        double turnDeg = -mounting.azimuthDeg();
        if (mounting.tiltDeg() != 0) {
            aroundDeg = Lanes.array(count);
            aboveDeg = Lanes.array(count);
            lean(mounting, paths, aroundDeg, aboveDeg);
            turnDeg += mounting.tiltAzimuthDeg();
        }
        horizontal(pattern.horizontal(), aroundDeg, (float) turnDeg, powers, count);
        if (pattern.vertical().isPresent()) {
            vertical(pattern.vertical().get(), aboveDeg, (float) mounting.electricalTiltDeg(), powers, count);
        }
    }

    /** Each path's angles on axes that lean with the antenna, from the direction of the tilt. */
    private static void lean(Mounting mounting, Paths paths, float[] aroundDeg, float[] aboveDeg) {
        int count = paths.count();
        float cosTilt = (float) StrictMath.cos(Math.toRadians(mounting.tiltDeg()));
        float sinTilt = (float) StrictMath.sin(Math.toRadians(mounting.tiltDeg()));
        float towardDeg = (float) mounting.tiltAzimuthDeg();
        float[] ownAhead = Lanes.array(count);
        float[] ownLevel = Lanes.array(count);
        for (int i = 0; i < count; i++) {
            float turnDeg = paths.bearingDeg()[i] - towardDeg;
            float level = SINE.field(paths.takeoffDeg()[i] + 90);
            float up = -SINE.field(paths.takeoffDeg()[i] + 180);
            float ahead = level * SINE.fieldAround(turnDeg + 90);
            float right = level * SINE.fieldAround(turnDeg);
            ownAhead[i] = ahead * cosTilt - up * sinTilt;
            ownLevel[i] = (float) Math.sqrt(ownAhead[i] * ownAhead[i] + right * right);
            aroundDeg[i] = right;
            aboveDeg[i] = ahead * sinTilt + up * cosTilt;
        }
        Lanes.atan2Deg(aroundDeg, ownAhead, aroundDeg, count);
        Lanes.atan2Deg(aboveDeg, ownLevel, aboveDeg, count);
    }

    private static void horizontal(Cut cut, float[] anglesDeg, float shiftDeg, float[] powers, int count) {
        for (int i = 0; i < count; i++) {
            float field = cut.fieldAround(anglesDeg[i] + shiftDeg);
            powers[i] *= field * field;
        }
    }

    private static void vertical(Cut cut, float[] anglesDeg, float shiftDeg, float[] powers, int count) {
        for (int i = 0; i < count; i++) {
            float field = cut.field(anglesDeg[i] + shiftDeg);
            powers[i] *= field * field;
        }
    }
}
