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
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.cover.Clutter;

class HataTest {
    private static final Link LINK = new Link(600, 150, 10, 50);

    private static double fieldDbuvm(Clutter clutter, boolean withDeygout, double distanceKm) {
        return Radio.fieldDbuvm(
                1,
                new Hata(withDeygout)
                        .loss(Profiles.level(distanceKm, clutter), LINK)
                        .lossDb(),
                600);
    }

    @ParameterizedTest
    @CsvSource({"20, 62.9", "50, 45.2", "100, 27.3"})
    void publishedFieldsOnLevelGround(double distanceKm, double expected) {
        assertThat(fieldDbuvm(Clutter.URBAN, false, distanceKm)).isCloseTo(expected, within(0.06));
    }

    @ParameterizedTest
    @CsvSource({"10, 72.1", "20, 62.9", "50, 41.7", "100, 13.4"})
    void theEarthsBulgeIsAnEdge(double distanceKm, double expected) {
        assertThat(fieldDbuvm(Clutter.URBAN, true, distanceKm)).isCloseTo(expected, within(0.06));
    }

    @Test
    void suburbanAddsNineDecibelsAndOpenTwentySeven() {
        double urban = fieldDbuvm(Clutter.URBAN, false, 50);
        assertThat(fieldDbuvm(Clutter.SUBURBAN, false, 50) - urban).isCloseTo(9, within(0.1));
        assertThat(fieldDbuvm(Clutter.OPEN, false, 50) - urban).isCloseTo(27, within(0.1));
    }

    /** Worked by hand from the formulas, for a 100 m mast, a receiver at 1.5 m and 10 km. */
    @ParameterizedTest
    @CsvSource({
        "URBAN, 1000, 152.17",
        "DENSE_URBAN, 200, 133.91",
        "DENSE_URBAN, 1000, 152.19",
        "URBAN, 1800, 160.77",
        "DENSE_URBAN, 1800, 163.81"
    })
    void eachBranchOfTheFormula(Clutter clutter, double frequencyMhz, double expectedDb) {
        assertThat(new Hata(false)
                        .loss(Profiles.level(10, clutter), new Link(frequencyMhz, 100, 1.5, 50))
                        .lossDb())
                .isCloseTo(expectedDb, within(0.02));
    }

    @Test
    void aMastOnAHillCountsFromTheMeanGroundAndOneInAValleyFromItsFoot() {
        Hata hata = new Hata(false);
        double levelDb = hata.loss(Profiles.level(18), LINK).lossDb();

        Profile hill = Profiles.of(18_000, 30, d -> d < 2000 ? 700 : 600);
        assertThat(hata.loss(hill, new Link(600, 50, 10, 50)).lossDb()).isCloseTo(levelDb, within(1e-9));
        Profile valley = Profiles.of(18_000, 30, d -> d < 2000 ? 500 : 600);
        assertThat(hata.loss(valley, LINK).lossDb()).isCloseTo(levelDb, within(1e-9));
    }

    @Property(seed = "1", tries = 300)
    void theLossIsFiniteAndNeverUnderFreeSpace(
            @ForAll Clutter clutter,
            @ForAll @DoubleRange(max = 60_000) double lengthM,
            @ForAll @DoubleRange(min = 0.01, max = 3000) double mastM,
            @ForAll @DoubleRange(min = 30, max = 6000) double frequencyMhz) {
        Profile profile = Profiles.covered(new double[] {0, lengthM}, new double[] {0, 0}, clutter);
        double slantKm = Math.max(Math.hypot(lengthM, mastM - 10), 1) / 1000;

        assertThat(new Hata(true)
                        .loss(profile, new Link(frequencyMhz, mastM, 10, 50))
                        .lossDb())
                .isFinite()
                .isGreaterThan(32.449 + 20 * Math.log10(frequencyMhz * slantKm));
    }

    @Test
    void saysOnceWhereItWasOutsideItsRange() {
        Hata hata = new Hata(true);
        assertThat(hata.notices(Usage.of(LINK, 1, 20))).isEmpty();
        assertThat(hata.notices(Usage.of(new Link(100, 20, 10, 50), 1, 35)))
                .singleElement()
                .satisfies(notice -> assertThat(notice.en())
                        .contains("hata-deygout", "frequency 100 MHz", "mast height 20 m", "distance 1–35 km")
                        .doesNotContain("receiver"));
    }
}
