package org.sfnplan.propagation.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.model.Assis;
import org.sfnplan.propagation.model.FreeSpace;
import org.sfnplan.propagation.model.Hata;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.PathModel;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.Terrain;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;

class SweepTest {
    private static final PathModel HATA_DEYGOUT = new Hata(true);
    private static final Link LINK = new Link(600, 150, 10, 50);

    @TempDir
    static Path cache;

    private static Terrain world(String name, LatLon center, DoubleBinaryOperator heightM) {
        Envelope degrees = new Envelope(center.lon() - 0.5, center.lon() + 0.5, center.lat() - 0.5, center.lat() + 0.5);
        return Terrain.standIn(name, degrees, heightM, cache);
    }

    /** Any spoke, seam or hole would show as a difference. The sites try whole degrees, the equator and a zone's edge. */
    @ParameterizedTest
    @CsvSource({"-23, -47", "0, 0", "-16.7, -48.01", "60.2, 11.9"})
    void onLevelGroundEveryCellHasItsExactLoss(double lat, double lon) {
        LatLon site = new LatLon(lat, lon);
        Terrain level = world("level", site, (y, x) -> 500);
        Grid grid = new Grid(Area.circle(site, 22), 90);

        for (PathModel model : List.of(new FreeSpace(), new Hata(false), HATA_DEYGOUT, new Assis())) {
            Emitter mast = new Emitter(site, new Link(600, 40, 10, 50), model);
            assertThat(GridErrors.of(level, mast, grid, 100).quantileDb(1))
                    .as(model.name())
                    .isLessThan(0.1);
        }
    }

    @Test
    void aRidgeCastsItsShadowOnTheRightSide() {
        LatLon site = new LatLon(-23, -47);
        Terrain ridge = world("ridge", site, (lat, lon) -> 400 * Math.max(0, 1 - Math.abs(lon + 46.95) / 0.005));
        Emitter mast = new Emitter(site, LINK, HATA_DEYGOUT);

        // From 150 m over 400 m to 10 m, 5.1 km on each side: ν = 12.7 and J = 35 dB.
        assertThat(lossDb(ridge, mast, new LatLon(-23, -46.9)) - lossDb(ridge, mast, new LatLon(-23, -47.1)))
                .isCloseTo(35, within(1f));
    }

    private static float lossDb(Terrain terrain, Emitter mast, LatLon place) {
        GridTile tile = new Grid(Area.circle(place, 0.07), 90).tile(0);
        return new LossCache(1 << 20).paths(terrain, mast, tile).lossDb()[0];
    }

    @Test
    void aCellRightUnderTheMastHasTheFreeSpaceLossStraightDown() {
        LatLon center = new LatLon(-23, -47);
        GridTile tile = new Grid(Area.circle(center, 0.5), 90).tile(0);
        Emitter mast = new Emitter(tile.place(40), LINK, HATA_DEYGOUT);

        Paths paths = new LossCache(1 << 20).paths(world("level", center, (y, x) -> 500), mast, tile);

        assertThat((double) paths.lossDb()[40]).isCloseTo(32.45 + 20 * Math.log10(600 * 0.140), within(0.01));
        assertThat(paths.takeoffDeg()[40]).isCloseTo(-90, within(0.1f));
    }

    /** Rolling country, a low mast in hills, Guanabara Bay with its mountains, and the Serra dos Órgãos. */
    static Stream<Arguments> realGround() {
        return Stream.of(HATA_DEYGOUT, new Assis())
                .flatMap(model -> Stream.of(
                        Arguments.of(model, "terrain/campinas", new LatLon(-22.95, -47.05), 150, 50),
                        Arguments.of(model, "terrain/campinas", new LatLon(-22.9, -46.8), 40, 30),
                        Arguments.of(model, "terrain/other/S23W044.hgt", new LatLon(-22.75, -43.3), 150, 27),
                        Arguments.of(model, "terrain/other/S23W044.hgt", new LatLon(-22.5, -43.2), 60, 20)));
    }

    @ParameterizedTest
    @MethodSource("realGround")
    void onRealGroundTheGridAgreesWithExactPaths(
            PathModel model, String tiles, LatLon site, double mastM, double radiusKm) {
        Terrain terrain = Worlds.open(Needs.reference(tiles), cache);
        Grid grid = new Grid(Area.circle(site, radiusKm), 90);

        GridErrors errors = GridErrors.of(
                terrain, new Emitter(site, new Link(600, mastM, 10, 50), model), grid, grid.cellCount() / 12_000);

        errors.assertAgreement(model.name() + " at " + site);
    }

    @Test
    void lossesAreComputedOnceForWhatTheyDependOn() {
        LatLon site = new LatLon(-23, -47);
        Terrain level = world("level", site, (y, x) -> 500);
        Supplier<GridTile> tile = () -> new Grid(Area.circle(site, 2), 90).tile(0);
        LossCache losses = new LossCache(1 << 24);

        losses.paths(level, new Emitter(site, LINK, HATA_DEYGOUT), tile.get());
        losses.paths(level, new Emitter(site, new Link(600, 150, 10, 10), HATA_DEYGOUT), tile.get());
        assertThat(losses.sweeps()).as("Hata does not depend on time").isEqualTo(1);

        losses.paths(level, new Emitter(site, new Link(600, 151, 10, 50), HATA_DEYGOUT), tile.get());
        losses.paths(level, new Emitter(site, LINK, new Hata(false)), tile.get());
        losses.paths(
                level.with(Cover.of(Surface.of(Clutter.OPEN), false)),
                new Emitter(site, LINK, HATA_DEYGOUT),
                tile.get());
        losses.paths(world("higher", site, (y, x) -> 501), new Emitter(site, LINK, HATA_DEYGOUT), tile.get());
        losses.paths(level, new Emitter(site, LINK, HATA_DEYGOUT), new Grid(Area.circle(site, 2), 100).tile(0));
        assertThat(losses.sweeps()).isEqualTo(6);
    }
}
