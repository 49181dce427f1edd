package org.sfnplan.propagation.p1812;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.field.GridErrors;
import org.sfnplan.propagation.field.LossCache;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.RollingHills;
import org.sfnplan.raster.terrain.Terrain;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;

class P1812GridTest {
    private static final LatLon SITE = new LatLon(-23, -47);

    @TempDir
    static Path cache;

    /** Level land at 20 m, with sea from 1 km to 70 km east of the site and, beyond that, land at 20 and then 150 m. */
    private static Terrain strait(Clutter clutter) {
        return Terrain.standIn(
                        "strait",
                        new Envelope(-47.3, -46, -23.3, -22.7),
                        (lat, lon) -> lon > -46.99 && lon < -46.3 ? 0 : 20 + Math.clamp((lon + 46.25) * 2000, 0, 130),
                        cache)
                .with(Cover.of(Surface.of(clutter), true));
    }

    /** Any spoke, seam or hole would show as a difference. */
    @ParameterizedTest
    @CsvSource({
        "600, 40, 10, 50, URBAN",
        "600, 10, 1.5, 10, DENSE_URBAN",
        "60, 20, 10, 1, OPEN",
        "3000, 300, 3, 90, OPEN"
    })
    void onLevelGroundEveryCellHasItsExactLoss(double mhz, double mastM, double rxM, double time, Clutter clutter) {
        Terrain level = Terrain.standIn("level", new Envelope(-47.5, -46.5, -23.5, -22.5), (lat, lon) -> 500, cache)
                .with(Cover.of(Surface.of(clutter), false));
        Emitter mast = new Emitter(SITE, new Link(mhz, mastM, rxM, time), P1812.STANDARD);

        GridErrors errors = GridErrors.of(level, mast, new Grid(Area.circle(SITE, 35), 90), 1500);

        assertThat(errors.quantileDb(1)).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"600, 1, HORIZONTAL", "600, 20, HORIZONTAL", "60, 50, VERTICAL", "200, 5, VERTICAL"})
    void overTheSeaAndBeyondItTheGridHasTheSameDucts(double mhz, double time, Polarization polarization) {
        Emitter mast = new Emitter(SITE, new Link(mhz, 20, 10, time), new P1812(60, 370, polarization));
        Grid farShore = new Grid(Area.circle(new LatLon(-23, -46.3), 20), 180);

        GridErrors errors = GridErrors.of(strait(Clutter.SUBURBAN), mast, farShore, 100);

        assertThat(errors.quantileDb(0.95)).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"150, 10", "10, 10", "0.001, 0.001", "3000, 0.001", "0.001, 3000"})
    void aCellRightUnderTheMastHasItsExactLoss(double mastM, double rxM) {
        GridTile tile = new Grid(Area.circle(SITE, 0.5), 90).tile(0);
        Terrain terrain = strait(Clutter.URBAN);
        Emitter mast = new Emitter(tile.place(40), new Link(600, mastM, rxM, 10), P1812.STANDARD);

        float[] lossDb = new LossCache(1 << 20).paths(terrain, mast, tile).lossDb();

        assertThat((double) lossDb[40])
                .isCloseTo(mast.reach(terrain, tile.place(40)).loss().lossDb(), within(0.1));
        assertThat(IntStream.range(0, tile.size())).allMatch(cell -> Float.isFinite(lossDb[cell]));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1e-30, 1e-30, 1, 150",
        "100000, 1e-30, 1e-30, 99, 1",
        "100000, 3000, 0.01, 1, 150",
        "1, 0.01, 3000, 50, 1"
    })
    void inMountainsAtTheEndsOfEveryRangeAllCellsAreFinite(
            double mhz, double mastM, double rxM, double time, double lapseRate) {
        RollingHills hills = new RollingHills(3, 300, 1500);
        Terrain islands = Terrain.standIn(
                        "islands",
                        new Envelope(-47.3, -46.7, -23.3, -22.7),
                        (lat, lon) -> Math.max(0, hills.applyAsDouble(lat, lon)),
                        cache)
                .with(Cover.of(new Surface(Clutter.TREES, 200, false), true));
        Emitter mast =
                new Emitter(SITE, new Link(mhz, mastM, rxM, time), new P1812(lapseRate, 500, Polarization.VERTICAL));

        GridErrors errors = GridErrors.of(islands, mast, new Grid(Area.circle(SITE, 15), 250), 50);

        assertThat(errors.quantileDb(1)).isFinite();
    }

    @ParameterizedTest
    @CsvSource({
        "campinas, -22.95, -47.05, -22.95, -47.05, 50, 150",
        "other/S23W044.hgt, -22.95, -43.23, -22.74, -43.3, 27, 100",
        "other/S23W044.hgt, -22.8, -43.2, -22.74, -43.3, 27, 60"
    })
    void onRealTerrainTheGridAgreesWithExactPaths(
            String tiles, double lat, double lon, double areaLat, double areaLon, double radiusKm, double mastM) {
        Terrain bare = Worlds.open(Needs.reference("terrain/" + tiles), cache);
        Grid grid = new Grid(Area.circle(new LatLon(areaLat, areaLon), radiusKm), 90);
        for (Clutter clutter : List.of(Clutter.OPEN, Clutter.URBAN)) {
            for (int time : List.of(50, 10)) {
                Emitter mast = new Emitter(new LatLon(lat, lon), new Link(600, mastM, 10, time), P1812.STANDARD);
                Terrain terrain = bare.with(Cover.of(Surface.of(clutter), !tiles.equals("campinas")));

                GridErrors errors = GridErrors.of(terrain, mast, grid, grid.cellCount() / 3000);

                errors.assertAgreement("p1812 " + tiles + " " + clutter + " " + time + " %");
                assertThat(errors.where(cell -> cell.distanceKm() < 0.2).quantileDb(1))
                        .as("every cell at the mast")
                        .isLessThan(0.5);
            }
        }
    }
}
