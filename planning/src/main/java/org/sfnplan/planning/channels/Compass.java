package org.sfnplan.planning.channels;

import java.util.function.IntToDoubleFunction;

/** Values at equal steps clockwise from true north. */
final class Compass {
    private Compass() {}

    static double interpolate(int count, IntToDoubleFunction value, double bearingDeg) {
        double at = (bearingDeg % 360 + 360) % 360 * count / 360;
        int before = (int) at;
        double first = value.applyAsDouble(before % count);
        return first + (at - before) * (value.applyAsDouble((before + 1) % count) - first);
    }
}
