package org.sfnplan.propagation.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.field.Paths;

class PatternAntennaTest {
    private static PatternAntenna antenna(DoubleUnaryOperator horizontal, Mounting mounting) {
        Cut beam = Cut.of(-90, 90, deg -> Math.exp(-deg * deg / 50));
        return new PatternAntenna(
                new AntennaPattern(
                        Path.of("x"),
                        "x",
                        Cut.of(0, 360, horizontal),
                        Optional.of(beam),
                        OptionalDouble.empty(),
                        Mounting.UPRIGHT,
                        List.of()),
                mounting);
    }

    private static double beamDeg(Antenna antenna, double bearingDeg) {
        return IntStream.rangeClosed(-4000, 4000)
                .mapToObj(i -> i / 100.0)
                .max(Comparator.comparingDouble(deg -> antenna.gain(bearingDeg, deg)))
                .orElseThrow();
    }

    /** The beam lies in a tilted plane, where tan(elevation) = −tan(tilt) cos(turn). */
    @ParameterizedTest
    @CsvSource({"0, -10", "90, 0", "180, 10", "270, 0", "60, -5.038"})
    void aMechanicalTiltIsDownInFrontLevelAtTheSidesAndUpBehind(double turnDeg, double expectedDeg) {
        assertThat(beamDeg(antenna(deg -> 1, new Mounting(70, 10, 70, 0)), 70 + turnDeg))
                .isCloseTo(expectedDeg, within(0.011));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, 300})
    void anElectricalTiltIsDownAllRound(double bearingDeg) {
        assertThat(beamDeg(antenna(deg -> 1, new Mounting(70, 0, 70, 2.5)), bearingDeg))
                .isCloseTo(-2.5, within(0.011));
    }

    /** Leaning east by 30° leaves north where it was, and brings the pattern's 90° down to the east. */
    @Test
    void theHorizontalCutLeansWithTheAntenna() {
        Antenna antenna = antenna(
                deg -> 1 - deg * (360 - deg) / 40_000 - 0.1 * Math.sin(Math.toRadians(deg)),
                new Mounting(0, 30, 90, 0));
        assertThat(antenna.gain(0, 0)).isCloseTo(1, within(1e-5));
        assertThat(antenna.gain(90, -30)).isCloseTo(0.2925 * 0.2925, within(1e-5));
        assertThat(antenna.gain(270, 30)).isCloseTo(0.4925 * 0.4925, within(1e-5));
    }

    @Property(seed = "1", tries = 60)
    void theKernelGivesThePlainGain(@ForAll long seed, @ForAll boolean leans) {
        SplittableRandom random = new SplittableRandom(seed);
        Antenna antenna = antenna(
                deg -> 0.6 + 0.4 * Math.cos(Math.toRadians(3 * deg - 40)),
                new Mounting(
                        random.nextDouble(-360, 360),
                        leans ? random.nextDouble(-30, 30) : 0,
                        random.nextDouble(-360, 360),
                        random.nextDouble(-5, 5)));
        int count = 301;
        Paths paths = new Paths(count, Lanes.array(count), Lanes.array(count), Lanes.array(count), Lanes.array(count));
        float[] powers = Lanes.array(count);
        Arrays.fill(powers, 2);
        for (int i = 0; i < count; i++) {
            paths.bearingDeg()[i] = i < 9 ? 180f * (i % 3) : random.nextFloat(360);
            paths.takeoffDeg()[i] = i < 9 ? 90f * (i / 3 - 1) : random.nextFloat(-20, 20);
        }
        antenna.applyTo(powers, paths);
        for (int i = 0; i < count; i++) {
            double expected = 2 * antenna.gain(paths.bearingDeg()[i], paths.takeoffDeg()[i]);
            assertThat((double) powers[i]).isCloseTo(expected, within(1e-9 + 2e-4 * expected));
        }
    }

    @Test
    void aLeanAwayFromTheMainLobeIsPointedOut() {
        DoubleUnaryOperator lobeAt270 = deg -> 0.6 - 0.4 * Math.sin(Math.toRadians(deg));
        assertThat(antenna(lobeAt270, new Mounting(20, 3, 290, 0)).notices()).isEmpty();
        assertThat(antenna(lobeAt270, new Mounting(20, 3, 110, 0)).notices())
                .singleElement()
                .asString()
                .contains("toward 110°");
    }
}
