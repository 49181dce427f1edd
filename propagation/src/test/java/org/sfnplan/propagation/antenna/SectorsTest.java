package org.sfnplan.propagation.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.field.Paths;

class SectorsTest {
    @ParameterizedTest
    @CsvSource({"20, 1", "321, 1", "79.9, 1", "80, 0.5012", "140, 0.5012", "199.9, 0.5012", "200, 0", "319.9, 0"})
    void sectorsFollowEachOtherClockwise(double bearingDeg, double gain) {
        assertThat(new Sectors(20, 0, 3, Sectors.OFF).gain(bearingDeg, 0)).isCloseTo(gain, within(1e-4));
    }

    @Property(seed = "1", tries = 500)
    void theVectorFormAgrees(
            @ForAll @IntRange(min = -360, max = 360) int azimuthDeg, @ForAll @IntRange(max = 719) int halfDegrees) {
        Sectors antenna = new Sectors(azimuthDeg, 1, 5, Sectors.OFF);
        Paths paths = new Paths(1, Lanes.array(1), Lanes.array(1), Lanes.array(1), Lanes.array(1));
        paths.bearingDeg()[0] = halfDegrees / 2f;
        float[] powers = Lanes.array(1);
        powers[0] = 2;

        antenna.applyTo(powers, paths);

        assertThat((double) powers[0]).isCloseTo(2 * antenna.gain(halfDegrees / 2.0, 0), within(1e-6));
    }
}
