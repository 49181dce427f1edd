package org.sfnplan.propagation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sfnplan.propagation.Profiles;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.PathLoss;

class AssisTest {
    private static final Link LINK = new Link(600, 300, 300, 50);
    private static final double WAVELENGTH_M = 299.792458 / 600;

    /** A parabolic hill in the middle of 20 km of ground that cancels the Earth's curve, tilted or not. */
    private static PathLoss overHill(double aboveLineM, double radiusM, double stepM, double tilt) {
        return new Assis()
                .loss(
                        Profiles.of(
                                20_000,
                                stepM,
                                d -> Math.max(0, 300 + aboveLineM - Math.pow(d - 10_000, 2) / (2 * radiusM))
                                        + tilt * d
                                        + d * d / (2 * 4.0 / 3 * 6_371_000)),
                        LINK);
    }

    /** In the Recommendation's own terms. */
    private static double expectedDb(double h, double radiusM) {
        double q = Math.cbrt(Math.PI * radiusM / WAVELENGTH_M);
        double m = radiusM * 20_000 / (1e8 * q);
        double n = h * q * q / radiusM;
        double t = m * n <= 4
                ? 7.2 * Math.sqrt(m) - (2 - 12.5 * n) * m + 3.6 * Math.pow(m, 1.5) - 0.8 * m * m
                : -6
                        - 20 * Math.log10(m * n)
                        + 7.2 * Math.sqrt(m)
                        - (2 - 17 * n) * m
                        + 3.6 * Math.pow(m, 1.5)
                        - 0.8 * m * m;
        return Deygout.knifeEdgeDb(h * Math.sqrt(2 * 20_000 / (WAVELENGTH_M * 1e8))) + t;
    }

    /** The last has m n over 4. */
    @ParameterizedTest
    @CsvSource({
        "0, 5000, 10, 0",
        "60, 5000, 10, 0",
        "60, 5000, 50, 0",
        "60, 5000, 50, 0.05",
        "150, 20000, 25, 0",
        "700, 12000, 25, 0"
    })
    void aParabolicHillCostsWhatP526Says(double aboveLineM, double radiusM, double stepM, double tilt) {
        assertThat(overHill(aboveLineM, radiusM, stepM, tilt).diffractionDb())
                .isCloseTo(expectedDb(aboveLineM, radiusM), within(0.05));
    }

    @Test
    void aClearPathIsFreeSpace() {
        assertThat(overHill(-200, 5000, 50, 0).lossDb()).isCloseTo(32.45 + 20 * Math.log10(600 * 20), within(0.001));
    }

    @Property(seed = "1", tries = 500)
    void roundingNeverHelpsAndGrowsWithTheHeight(
            @ForAll @DoubleRange(max = 100) double m, @ForAll @DoubleRange(min = -0.78, max = 50) double nu) {
        assertThat(Assis.roundingDb(m, nu)).isNotNegative().isLessThanOrEqualTo(Assis.roundingDb(m, nu + 0.5));
    }
}
