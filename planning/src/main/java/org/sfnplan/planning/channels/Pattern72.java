package org.sfnplan.planning.channels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An antenna's horizontal pattern, every 5° clockwise from true north, in dB from its peak. */
public record Pattern72(List<Double> gainsDb) {
    static final int COUNT = 72;
    /** No real antenna, with the mast and the ground around it, has a deeper null. */
    private static final double FLOOR_DB = -60;

    static final Pattern72 OMNIDIRECTIONAL = new Pattern72(Collections.nCopies(COUNT, 0.0));

    /** From the gain in dB at any bearing, whatever its reference. */
    static Pattern72 of(DoubleUnaryOperator gainDb) {
        double[] gains = IntStream.range(0, COUNT)
                .mapToDouble(i -> gainDb.applyAsDouble(360.0 * i / COUNT))
                .toArray();
        double peakDb = Arrays.stream(gains).max().orElseThrow();
        return new Pattern72(Arrays.stream(gains)
                .mapToObj(gain -> Math.max(gain - peakDb, FLOOR_DB))
                .toList());
    }

    double gainDb(double bearingDeg) {
        return Compass.interpolate(COUNT, gainsDb::get, bearingDeg);
    }

    public boolean isDirectional() {
        return gainsDb.stream().anyMatch(gain -> gain != 0);
    }
}
