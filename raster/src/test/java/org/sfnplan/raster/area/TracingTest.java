package org.sfnplan.raster.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.sfnplan.raster.geo.LatLon;

class TracingTest {
    private static final Grid GRID = new Grid(Area.circle(new LatLon(-22.5, -47.5), 3), 100);
    private static final int SIDE = 40;

    private static Plane plane(IntToDoubleFunction ofCell) {
        float[] values = new float[SIDE * SIDE];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) ofCell.applyAsDouble(i);
        }
        return new Plane(GRID, 1, SIDE, SIDE, values);
    }

    private static Coordinate inCells(Coordinate degrees) {
        Coordinate metres = GRID.utm().project(new LatLon(degrees.y, degrees.x));
        return new Coordinate(GRID.column(metres.x), GRID.row(metres.y));
    }

    @Property(seed = "1", tries = 25)
    void patchesAreValidAndHoldExactlyTheirCells(@ForAll long seed) {
        Random random = new Random(seed);
        double share = 0.2 + 0.8 * random.nextDouble();
        Plane plane = plane(i -> random.nextDouble() < share ? 0 : random.nextBoolean() ? 1 : Float.NaN);
        Geometry all =
                new GeometryFactory().createMultiPolygon(Patches.of(plane, 0).toArray(Polygon[]::new));
        assertThat(all.isValid()).isTrue();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(all);
        for (int i = 0; i < SIDE * SIDE; i++) {
            LatLon center = GRID.utm().place(GRID.eastingM(i % SIDE), GRID.northingM(i / SIDE));
            assertThat(locator.locate(new Coordinate(center.lon(), center.lat())) == Location.INTERIOR)
                    .isEqualTo(plane.values()[i] == 0);
        }
    }

    @Test
    void aConeHasOneCircleForAContour() {
        Plane cone = plane(i -> -Math.hypot(i % SIDE + 0.5 - 17, Math.floorDiv(i, SIDE) + 0.5 - 22));
        List<LineString> lines = Isolines.of(cone, -12, 2);
        assertThat(lines).singleElement().matches(LineString::isClosed);
        assertThat(lines.getFirst().getCoordinates())
                .hasSizeGreaterThan(80)
                .allSatisfy(point -> assertThat(inCells(point).distance(new Coordinate(17, 22)))
                        .isCloseTo(12, within(0.02)));
    }

    @Test
    void aContourIsWholeUpToWhereTheDataEnds() {
        List<LineString> lines = Isolines.of(plane(i -> i / SIDE == 10 ? Float.NaN : i % SIDE), 7.25f, 2);
        assertThat(lines).extracting(LineString::getNumPoints).containsExactlyInAnyOrder(10, 29);
        assertThat(inCells(lines.getFirst().getCoordinate()).x).isCloseTo(7.75, within(0.01));
    }

    @Property(seed = "1", tries = 25)
    void contoursOfNoiseNeverCrossAndPassEveryChangeOfSide(@ForAll long seed) {
        Random random = new Random(seed);
        Plane plane = plane(i -> (random.nextBoolean() ? 1 : -1) * (0.1 + random.nextDouble()));
        Geometry all = new GeometryFactory()
                .createMultiLineString(Isolines.of(plane, 0, 2).toArray(LineString[]::new));
        assertThat(all.isSimple()).isTrue();
        long changes = IntStream.range(0, SIDE * SIDE)
                .mapToLong(i -> DoubleStream.of(plane.at(i % SIDE + 1, i / SIDE), plane.at(i % SIDE, i / SIDE + 1))
                        .filter(next -> next * plane.values()[i] < 0)
                        .count())
                .sum();
        assertThat(Arrays.stream(all.getCoordinates()).distinct().count()).isEqualTo(changes);
    }
}
