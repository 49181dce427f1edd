package org.sfnplan.propagation.p1812;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.propagation.Profiles;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.PathLoss;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.terrain.RollingHills;

class P1812Test {
    private static final P1812 MODEL = P1812.STANDARD;
    private static final Link LINK = new Link(600, 150, 10, 50);

    private static double freeSpaceDb(double km) {
        return 92.4 + 20 * Math.log10(0.6 * km);
    }

    private static Profile hills(long seed, double lengthM) {
        RollingHills hills = new RollingHills(seed, 600, 200);
        return Profiles.of(lengthM, Math.min(90, lengthM), m -> hills.applyAsDouble(-22.3, m / 1e5));
    }

    @Test
    void aClearPathHasTheFreeSpaceLossOfItsSlant() {
        PathLoss loss = MODEL.loss(Profiles.level(1, Clutter.OPEN), LINK);
        assertThat(loss.lossDb()).isCloseTo(freeSpaceDb(Math.hypot(1, 0.14)), within(0.001));
        assertThat(loss.diffractionDb()).isZero();
    }

    @Test
    void aReceiverAtTheMastHasTheLossStraightDown() {
        Profile none = Profiles.covered(new double[2], new double[2], Clutter.URBAN);
        assertThat(MODEL.loss(none, LINK).lossDb()).isCloseTo(freeSpaceDb(0.14), within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 25, 30, 50, 100, 500})
    void clutterIsAnEdgeFiftyMetersFromTheReceiverWhateverTheStep(double stepM) {
        // The ray passes 1.4 m over the antenna there, so the 15 m clutter stands 3.6 m into it: ν = 1.02, J = 14.1 dB,
        // and Bullington's correction is (1 − exp(−14.1 / 6)) × 10.1 = 9.1 dB.
        PathLoss loss = MODEL.loss(Profiles.of(5000, stepM, m -> 0), LINK);
        assertThat(loss.lossDb() - freeSpaceDb(5)).isCloseTo(23.2, within(0.1));
    }

    @Test
    void zonesFollowTheSeaAndTheLowLandBesideIt() {
        // A plateau to 10 km, a plain to 20 km, sea to 30 km, and a plain to 100 km.
        Profile profile = Profiles.of(100_000, 100, m -> m < 10_000 ? 200 : 5);
        Arrays.fill(profile.surfaces(), 200, 300, Surface.SEA);
        RadioProfile radio = RadioProfiles.of(profile);

        Climate climate = Climate.of(new Inputs(LINK, MODEL, profile.from(), profile.to(), 0, 0, false), radio);

        assertThat(climate.seaShare()).isCloseTo(0.1, within(0.001));
        assertThat(climate.landKm()).isCloseTo(70, within(0.2));
        assertThat(climate.inlandKm()).as("past 50 km from the sea").isCloseTo(20, within(0.2));
        assertThat(radio.zones()[90]).isEqualTo(Zone.INLAND);
        assertThat(radio.zones()[110]).isEqualTo(Zone.COASTAL_LAND);
        assertThat(RadioProfiles.coastKm(radio, true)).isCloseTo(20, within(0.1));
        assertThat(RadioProfiles.coastKm(radio, false)).isCloseTo(70, within(0.1));
    }

    @Test
    void ductsCarryFurtherOverSeaThanOverLand() {
        Profile sea = Profiles.level(200, Clutter.OPEN);
        Arrays.fill(sea.surfaces(), Surface.SEA);
        assertThat(MODEL.loss(sea, LINK.at(10)).lossDb())
                .isLessThan(MODEL.loss(Profiles.level(200, Clutter.OPEN), LINK.at(10))
                                .lossDb()
                        - 10);
    }

    @Property(seed = "1", tries = 100)
    void swappingTheEndsChangesNothing(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 10, max = 90_000) double lengthM,
            @ForAll @DoubleRange(min = 1, max = 50) double time) {
        Profile out = hills(seed, lengthM);
        double[] backM = new double[out.last() + 1];
        Arrays.setAll(backM, i -> out.groundM()[out.last() - i]);
        Profile back = new Profile(out.distanceM(), backM, out.surfaces(), out.to(), out.from());

        assertThat(MODEL.loss(back, new Link(600, 10, 150, time)).lossDb())
                .isCloseTo(MODEL.loss(out, LINK.at(time)).lossDb(), within(0.01));
    }

    @Property(seed = "1", tries = 500)
    void theLossIsFiniteAndLessForLessOfTheTime(
            @ForAll long seed,
            @ForAll @DoubleRange(min = -3, max = 5.7) double logLengthM,
            @ForAll @DoubleRange(min = 1, max = 4) double logMhz,
            @ForAll @DoubleRange(min = -20, max = 3.48) double logMastM,
            @ForAll @DoubleRange(min = -20, max = 3.48) double logRxM,
            @ForAll Polarization polarization) {
        Profile profile = hills(seed, Math.pow(10, logLengthM));
        Link link = new Link(Math.pow(10, logMhz), Math.pow(10, logMastM), Math.pow(10, logRxM), 50);
        P1812 model = new P1812(45, 325, polarization);

        PathLoss median = model.loss(profile, link);

        assertThat(median.lossDb()).isFinite();
        assertThat(median.diffractionDb()).isBetween(0.0, 1000.0);
        assertThat(model.loss(profile, link.at(1)).lossDb()).isFinite().isLessThan(median.lossDb() + 0.01);
    }

    @Test
    void allThatIsOutOfRangeIsOneNotice() {
        assertThat(MODEL.notices(Usage.of(LINK, 0.3, 100))).isEmpty();
        assertThat(MODEL.notices(Usage.of(new Link(600, 150, 0.5, 50), 0, 100)))
                .singleElement()
                .satisfies(notice -> assertThat(notice.en()).contains("p1812", "receiver height", "distance"));
    }
}
