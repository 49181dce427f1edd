package org.sfnplan.raster.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.sfnplan.raster.testing.Needs;

class GeodesyTest {
    @Test
    void matchesTheEllipsoidsKnownLengths() {
        LatLon origin = new LatLon(0, 0);
        assertThat(Geodesy.course(origin, new LatLon(90, 0)).distanceM()).isCloseTo(10_001_965.729, within(0.001));
        Geodesy.Course west = Geodesy.course(origin, new LatLon(0, -1));
        assertThat(west.distanceM()).isCloseTo(6_378_137 * Math.PI / 180, within(0.001));
        assertThat(west.bearingDeg()).isEqualTo(270);
        assertThat(Geodesy.course(origin, origin)).isEqualTo(new Geodesy.Course(0, 0));
    }

    @ParameterizedTest
    @CsvSource({"-22.9,-47.06,32723", "-16.68,-49.26,32722", "2.82,-60.67,32620", "-23,-48,32723", "60,10.7,32632"})
    void utmAgreesWithGdal(double lat, double lon, int epsg, @TempDir Path folder) throws IOException {
        Path point = Files.writeString(
                folder.resolve("point.geojson"), "{\"type\":\"Point\",\"coordinates\":[" + lon + "," + lat + "]}");
        Needs.gdal("ogr2ogr", "-t_srs", "EPSG:" + epsg, folder.resolve("utm.geojson"), point);
        JsonNode expected = new ObjectMapper()
                .readTree(folder.resolve("utm.geojson").toFile())
                .at("/features/0/geometry/coordinates");
        Coordinate metres =
                new Coordinate(expected.get(0).asDouble(), expected.get(1).asDouble());
        LatLon place = new LatLon(lat, lon);
        Utm utm = Utm.zoneOf(place);
        assertThat(utm.epsg()).isEqualTo(epsg);
        assertThat(utm.project(place).distance(metres)).isLessThan(0.001);
        assertThat(Geodesy.course(place, utm.place(metres.x, metres.y)).distanceM())
                .isLessThan(0.001);
        assertThat(utm.project(Geodesy.destination(place, 30, 100)).distance(metres) / 100)
                .isCloseTo(Utm.scaleAt(metres.x), within(2e-5));
    }
}
