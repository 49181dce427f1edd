package org.sfnplan.propagation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.propagation.Profiles;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.raster.terrain.RollingHills;

class DeygoutTest {
    private static final Link LINK = new Link(600, 100, 100, 50);
    private static final double WAVELENGTH_M = 299.792458 / 600;
    private static final double LENGTH_M = 12_000;

    /** Ground that cancels the Earth's curve, so that plane geometry gives the answers. */
    private static Profile plane(double stepM, DoubleUnaryOperator heightM) {
        return Profiles.of(LENGTH_M, stepM, d -> heightM.applyAsDouble(d) + d * d / (2 * 4.0 / 3 * 6_371_000));
    }

    private static Profile knives(Map<Integer, Integer> heightByDistance) {
        return plane(100, d -> heightByDistance.getOrDefault((int) Math.round(d), 0));
    }

    private static double nu(double aboveLineM, double d1, double d2) {
        return aboveLineM * Math.sqrt(2 / WAVELENGTH_M * (1 / d1 + 1 / d2));
    }

    /** The exact knife-edge loss, from the Fresnel integrals. */
    private static double fresnelDb(double nu) {
        double c = 0;
        double s = 0;
        int steps = 200_000;
        for (int i = 0; i < steps; i++) {
            double t = nu * (i + 0.5) / steps;
            c += Math.cos(Math.PI * t * t / 2) * nu / steps;
            s += Math.sin(Math.PI * t * t / 2) * nu / steps;
        }
        return -20 * Math.log10(Math.hypot(1 - c - s, c - s) / 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 6.03", "1, 13.93", "2.4, 20.54", "-0.78, 0", "-5, 0"})
    void publishedKnifeEdgeLosses(double nu, double expectedDb) {
        assertThat(Deygout.knifeEdgeDb(nu)).isCloseTo(expectedDb, within(0.005));
    }

    @Test
    void flatGroundWellUnderTheLineCostsNothing() {
        assertThat(Deygout.edges(knives(Map.of()), LINK)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 100, 130, 300})
    void oneKnifeEdgeFollowsFresnel(int heightM) {
        assertThat(Deygout.lossDb(knives(Map.of(4000, heightM)), LINK))
                .isCloseTo(fresnelDb(nu(heightM - 100, 4000, 8000)), within(0.15));
    }

    @Test
    void threeKnifeEdgesAddUp() {
        Profile profile = knives(Map.of(3000, 170, 6000, 200, 10_000, 150));
        // From either antenna the line to the main edge rises 100 m in 6 km.
        double[] nus = {nu(100, 6000, 6000), nu(170 - 150, 3000, 3000), nu(150 - 400 / 3.0, 4000, 2000)};

        assertThat(Deygout.edges(profile, LINK)).extracting(Deygout.Edge::point).containsExactly(60, 30, 100);
        assertThat(Deygout.lossDb(profile, LINK))
                .isCloseTo(Arrays.stream(nus).map(DeygoutTest::fresnelDb).sum(), within(0.3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 15, 30, 100})
    void aRoundedHillCountsOnceAtAnyStep(double stepM) {
        Profile profile = plane(stepM, d -> 180 * Math.exp(-Math.pow((d - 6000) / 900, 2)));

        assertThat(Deygout.edges(profile, LINK)).hasSize(1);
        assertThat(Deygout.lossDb(profile, LINK)).isCloseTo(fresnelDb(nu(80, 6000, 6000)), within(0.15));
    }

    @Property(seed = "1", tries = 100)
    void theLossIsTheSameBothWays(@ForAll @IntRange(max = 100_000) int seed) {
        RollingHills hills = new RollingHills(seed, 600, 200);
        Profile out = Profiles.of(30_000, 60, d -> hills.applyAsDouble(-22.3, d / 1e5));
        Profile back = Profiles.of(30_000, 60, d -> hills.applyAsDouble(-22.3, (30_000 - d) / 1e5));

        assertThat(Deygout.lossDb(out, new Link(600, 80, 10, 50)))
                .isCloseTo(Deygout.lossDb(back, new Link(600, 10, 80, 50)), within(1e-6));
    }
}
