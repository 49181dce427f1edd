package org.sfnplan.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class LanesTest {
    @Property(seed = "1", tries = 2000)
    void logMatchesTheLibrary(@ForAll @DoubleRange(min = -80, max = 80) @Scale(6) double exponent) {
        float[] values = filled(Math.exp(exponent));
        double expected = Math.log(values[0]);
        Lanes.log(values, 1, values, 1);
        assertThat((double) values[0]).isCloseTo(expected, within(2e-7 * Math.max(1, Math.abs(expected))));
    }

    @Property(seed = "1", tries = 2000)
    void expMatchesTheLibrary(@ForAll @DoubleRange(min = -80, max = 80) @Scale(6) double exponent) {
        float[] values = filled(exponent);
        double expected = Math.exp(values[0]);
        Lanes.exp(values, 1, 0, values, 1);
        assertThat((double) values[0]).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Property(seed = "1", tries = 2000)
    void atan2MatchesTheLibrary(
            @ForAll @DoubleRange(min = -1000, max = 1000) double y,
            @ForAll @DoubleRange(min = -1000, max = 1000) double x) {
        float[] angles = Lanes.array(1);
        Lanes.atan2Deg(filled(y), filled(x), angles, 1);
        assertThat((double) angles[0]).isCloseTo(Math.toDegrees(Math.atan2(y, x)), within(1e-4));
    }

    private static float[] filled(double value) {
        float[] values = Lanes.array(1);
        Arrays.fill(values, (float) value);
        return values;
    }
}
