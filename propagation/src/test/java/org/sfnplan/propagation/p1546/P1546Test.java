package org.sfnplan.propagation.p1546;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.Profiles;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.PathLoss;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.Terrain;

class P1546Test {
    private static final P1546 MODEL = new P1546(true, true);
    private static final Link LINK = new Link(600, 150, 10, 50);

    private static double field(Profile profile, Link link) {
        return Radio.fieldDbuvm(1, MODEL.loss(profile, link).lossDb(), link.frequencyMhz());
    }

    @ParameterizedTest
    @CsvSource({"10, 72.2", "20, 60.3", "50, 37.9", "100, 19.3"})
    void onLevelOpenGroundItHasTheKnownFields(double km, double expected) {
        assertThat(field(Profiles.level(km, Clutter.OPEN), LINK)).isCloseTo(expected, within(0.06));
    }

    @Test
    void itsStatedLossFollowsTheRecommendationsConstant() {
        Profile profile = Profiles.level(20);
        assertThat(MODEL.statedLossDb(MODEL.loss(profile, LINK).lossDb()))
                .isCloseTo(139.3 + 20 * Math.log10(600) - field(profile, LINK), within(1e-9));
    }

    @Test
    void aHillBeforeTheReceiverCostsItsKnifeEdge() {
        // 2° up from the receiver: J(3.184) − J(0.876) = 22.92 − 13.12.
        double topM = 10 + 1000 * Math.tan(Math.toRadians(2));
        PathLoss hidden = MODEL.loss(Profiles.of(20_000, 50, m -> m == 19_000 ? topM : 0), LINK);

        assertThat(hidden.diffractionDb()).isCloseTo(9.8, within(0.05));
        assertThat(hidden.lossDb() - MODEL.loss(Profiles.level(20), LINK).lossDb())
                .isCloseTo(9.8, within(0.05));
    }

    @Test
    void atTheMastTheFieldIsThatOfFreeSpace() {
        Profile none = Profiles.covered(new double[2], new double[2], Clutter.URBAN);
        assertThat(field(none, new Link(600, 110, 10, 50))).isCloseTo(126.9, within(0.001));
        assertThat(field(none, new Link(600, 10, 10, 50))).isCloseTo(166.9, within(0.001));
    }

    @Property(seed = "1", tries = 400)
    void anyPathHasAFiniteFieldThatIsNoStrongerThanTheMaximum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleBinaryOperator spread = (min, max) -> min * Math.pow(max / min, random.nextDouble());
        double lengthM = spread.applyAsDouble(1, 3e6);
        double reliefM = spread.applyAsDouble(0.1, 4000);
        Profile profile = Profiles.of(
                lengthM, Math.min(lengthM / random.nextInt(1, 5), 1000), m -> reliefM * random.nextDouble());
        List<Clutter> classes = List.of(Clutter.values());
        double seaShare = random.nextInt(3) / 2.0;
        Arrays.setAll(
                profile.surfaces(),
                i -> random.nextDouble() < seaShare
                        ? Surface.SEA
                        : Surface.of(classes.get(random.nextInt(classes.size()))));
        Link link = new Link(
                spread.applyAsDouble(10, 10_000),
                spread.applyAsDouble(0.1, 5000),
                spread.applyAsDouble(0.01, 3000),
                spread.applyAsDouble(1, 50));

        // The sea adds at most 2.38 log 50 to free space.
        assertThat(field(profile, link)).isFinite().isLessThan(106.9 - 20 * Math.log10(lengthM / 1000) + 4.05);
        assertThat(MODEL.loss(profile, link).diffractionDb()).isFinite().isNotNegative();
    }

    @Test
    void whatIsOutOfRangeIsSaidOnce() {
        assertThat(MODEL.notices(Usage.of(LINK, 0, 900))).isEmpty();
        Link low = new Link(600, 150, 1.5, 50);
        assertThat(new P1546(true, false).notices(Usage.of(low, 0, 900))).isEmpty();
        assertThat(MODEL.notices(Usage.of(low, 0, 1200)))
                .singleElement()
                .satisfies(notice -> assertThat(notice.en()).contains("p1546", "receiver height 1.5 m", "1200 km"));
    }

    @Test
    void aMastOnAMountainGetsAWarning(@TempDir Path cache) {
        LatLon summit = new LatLon(-23, -47);
        LatLon plain = new LatLon(-23.1, -47.1);
        Terrain terrain = Terrain.standIn(
                "mountain",
                new Envelope(-47.5, -46.5, -23.5, -22.5),
                (lat, lon) -> 700 * Math.max(0, 1 - Math.hypot(lat + 23, lon + 47) / 0.02),
                cache);

        assertThat(MODEL.siteNotices(terrain, List.of(plain))).isEmpty();
        assertThat(MODEL.siteNotices(terrain, List.of(plain, summit, summit)))
                .singleElement()
                .satisfies(notice -> assertThat(notice.en()).contains("16 km", summit.toString()));
        // 690 m at 15.9 km is 2.48°: J(3.957) − J(0.876) = 24.79 − 13.12.
        Emitter mast = new Emitter(summit, LINK, MODEL);
        assertThat(mast.reach(terrain, Geodesy.destination(summit, 0, 15_900))
                        .loss()
                        .diffractionDb())
                .isCloseTo(11.7, within(0.2));
    }
}
