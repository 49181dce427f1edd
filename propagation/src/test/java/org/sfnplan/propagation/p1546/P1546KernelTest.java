package org.sfnplan.propagation.p1546;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.field.Emitter;
import org.sfnplan.propagation.field.GridErrors;
import org.sfnplan.propagation.field.LossCache;
import org.sfnplan.propagation.field.Paths;
import org.sfnplan.propagation.path.Link;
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

class P1546KernelTest {
    private static final LatLon SITE = new LatLon(-23, -47);
    private static final Envelope AROUND = new Envelope(-47.5, -46.5, -23.5, -22.5);

    @TempDir
    static Path cache;

    private static Terrain world(String name, Clutter clutter, DoubleBinaryOperator heightM) {
        return Terrain.standIn(name, AROUND, heightM, cache).with(Cover.of(Surface.of(clutter), true));
    }

    /** The ground depends on the distance alone, so every ray is right, and any spoke, seam or hole would show. */
    @ParameterizedTest
    @CsvSource({
        // ground at the mast, its slope, MHz, mast, receiver, time, clutter
        "500, 0, 600, 150, 10, 50, URBAN",
        "500, 0, 473, 40, 1.5, 20, SUBURBAN",
        "500, 0, 3500, 6, 30, 1, DENSE_URBAN",
        "500, 0, 60, 1500, 10, 90, OPEN",
        "100, 0.02, 700, 30, 10, 10, TREES",
        "3500, -0.1, 200, 2000, 5, 5, WATER",
        "0, 0, 600, 100, 10, 10, URBAN",
        "0, 0, 2500, 400, 4, 3, URBAN",
        "0, 0, 500, 2, 1.5, 50, URBAN",
        "0, 0, 60, 80, 10, 1, URBAN",
    })
    void onSmoothGroundOrSeaEveryCellHasItsExactLoss(
            double footM, double slope, double mhz, double mastM, double rxM, double percent, Clutter clutter) {
        Terrain cone = world(
                "cone " + footM + " " + slope,
                clutter,
                (lat, lon) -> footM + slope * Math.hypot((lat + 23) * 110_750, (lon + 47) * 102_520));
        Emitter mast = new Emitter(SITE, new Link(mhz, mastM, rxM, percent), new P1546(true, true));

        assertThat(GridErrors.of(cone, mast, new Grid(Area.circle(SITE, 20), 90), 200)
                        .quantileDb(1))
                .isLessThan(0.15);
    }

    @ParameterizedTest
    @CsvSource({"60, false", "60, true", "2, true"})
    void acrossACoastTheGridHasTheMixedPathsLoss(double mastM, boolean warm) {
        Terrain coast = world("coast", Clutter.SUBURBAN, (lat, lon) -> lon > -46.95 && lon < -46.8 ? 0 : 1);
        Emitter mast = new Emitter(SITE, new Link(550, mastM, 10, 5), new P1546(warm, true));

        GridErrors errors = GridErrors.of(coast, mast, new Grid(Area.circle(new LatLon(-23, -46.85), 12), 90), 50);

        assertThat(errors.quantileDb(0.95)).isLessThan(0.15);
    }

    @ParameterizedTest
    @CsvSource({
        "campinas, -22.95, -47.05, 50, 150, 10, 50",
        "campinas, -22.95, -47.05, 50, 150, 10, 10",
        "campinas, -22.95, -47.05, 50, 30, 1.5, 50",
        // Sumaré over Rio, and a low mast on the shore at Niterói.
        "other/S23W044.hgt, -22.949, -43.229, 0, 100, 10, 50",
        "other/S23W044.hgt, -22.949, -43.229, 0, 100, 10, 10",
        "other/S23W044.hgt, -22.89, -43.12, 0, 30, 1.5, 10",
    })
    void onRealTerrainTheGridAgreesWithExactPaths(
            String tiles, double lat, double lon, double radiusKm, double mastM, double rxM, double percent) {
        Terrain terrain =
                Worlds.open(Needs.reference("terrain/" + tiles), cache).with(Cover.of(Surface.of(Clutter.URBAN), true));
        LatLon site = new LatLon(lat, lon);
        Area area = radiusKm > 0 ? Area.circle(site, radiusKm) : Area.circle(new LatLon(-22.76, -43.26), 25);
        Emitter mast = new Emitter(site, new Link(600, mastM, rxM, percent), new P1546(true, true));

        GridErrors errors = GridErrors.of(terrain, mast, new Grid(area, 90), radiusKm > 0 ? 100 : 30);

        System.out.printf(
                "p1546, %s, %.0f m to %.1f m, %.0f %%: %d cells, bias %.2f dB, median %.2f dB, 95th percentile %.2f dB%n",
                tiles,
                mastM,
                rxM,
                percent,
                errors.cells().size(),
                errors.biasDb(),
                errors.quantileDb(0.5),
                errors.quantileDb(0.95));
        assertThat(errors.biasDb()).isCloseTo(0, within(0.4));
        assertThat(errors.quantileDb(0.5)).isLessThan(0.5);
        assertThat(errors.where(GridErrors.Cell::onTileEdge).quantileDb(0.5))
                .as("seams")
                .isLessThan(0.5);
        assertThat(errors.where(cell -> cell.distanceKm() < 0.2).quantileDb(0.5))
                .as("at the mast")
                .isLessThan(0.5);
        assertThat(errors.where(cell -> Math.abs(Math.IEEEremainder(cell.bearingDeg(), 45)) < 1)
                        .quantileDb(0.5))
                .as("spokes")
                .isLessThan(0.5);
    }

    @Test
    void aCellRightUnderTheMastHasTheFreeSpaceFieldStraightDown() {
        GridTile tile = new Grid(Area.circle(SITE, 0.5), 90).tile(0);
        Emitter mast = new Emitter(tile.place(40), new Link(600, 110, 10, 50), new P1546(false, true));

        Paths paths = new LossCache(1 << 20).paths(world("level", Clutter.URBAN, (lat, lon) -> 500), mast, tile);

        assertThat(Radio.fieldDbuvm(1, paths.lossDb()[40], 600)).isCloseTo(106.9 + 20, within(0.01));
    }
}
