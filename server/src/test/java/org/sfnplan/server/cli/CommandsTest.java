package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sfnplan.server.Plain.WEST_LAT;
import static org.sfnplan.server.Plain.WEST_LON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.server.Plain;
import org.sfnplan.server.export.Json;

class CommandsTest {
    private static final List<String> LAYERS =
            List.of("field", "sinr", "probability", "best-server", "delay-spread", "cause");

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Path candidates;
    private static Path out;
    private static JsonNode summary;

    @BeforeAll
    static void computeThePlain() throws IOException {
        Plain.writeTerrain(folder);
        scenario = Plain.write(folder, "plain.yaml", Plain.SCENARIO);
        candidates = Plain.write(folder, "candidates.yaml", Plain.CANDIDATES);
        out = folder.resolve("saída");
        summary = Run.in(folder, "coverage", scenario, "--out", out, "--json").json();
    }

    @Test
    void everyCommandTellsTheVersion() {
        String version = Run.in(folder, "--version").succeeded().out();

        assertThat(version).startsWith("sfnplan ");
        assertThat(Run.in(folder, "coverage", "--version").out()).isEqualTo(version);
        assertThat(Run.in(folder, "terrain", "import", "--version").out()).isEqualTo(version);
    }

    @Test
    void coverageWritesItsFilesAndKeys() throws IOException {
        assertThat(Json.parse(Files.readString(out.resolve("summary.json")))).isEqualTo(summary);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                LAYERS.stream().map(layer -> layer + ".tif"),
                                Stream.of("outside-field.tif", "protected.csv", "summary.json"))
                        .toList());
        double circleKm2 = Math.PI * 13 * 13;
        assertThat(summary.required("area_km2").asDouble()).isCloseTo(circleKm2, within(2.0));
        assertThat(summary.required("cells").asDouble()).isCloseTo(circleKm2 / 0.0081, within(250.0));
        // In free space both signals are far above the noise, and 14 km apart they are inside the guard interval.
        assertThat(summary.required("covered_area_percent").asDouble()).isEqualTo(100);
        assertThat(summary.required("covered_population").isNull()).isTrue();
        assertThat(summary.required("warnings").isArray()).isTrue();
        assertThat(summary.required("seconds").fieldNames())
                .toIterable()
                .containsExactly("terrain", "fields", "combine", "write");
        assertThat(summary.at("/defaults/grid.cell_m").asDouble()).isEqualTo(90);
        assertThat(summary.at("/terrain/stand_in").toString()).isEqualTo("false");
    }

    @Test
    void gdalReadsEachLayerWithNoDataOutsideTheArea() throws IOException {
        for (String layer : LAYERS) {
            Path tiff = out.resolve(layer + ".tif");
            JsonNode info = Gdal.info(tiff);
            assertThat(info.at("/coordinateSystem/wkt").asText()).contains("UTM zone 23S");
            assertThat(info.at("/bands/0/noDataValue").asDouble()).isEqualTo(Gdal.NO_DATA);
            assertThat(info.toString()).doesNotContain("STAND-IN");
            // 15 km from the centre: in the bounding box, but outside the circle.
            assertThat(Gdal.valueAt(tiff, -22.4, -47.6)).as(layer).isEqualTo(Gdal.NO_DATA);
            assertThat(Gdal.valueAt(tiff, -22.5, -47.5)).as(layer).isBetween(0.0, 150.0);
        }
        assertThat(Gdal.valueAt(out.resolve("best-server.tif"), WEST_LAT, WEST_LON))
                .isEqualTo(1);
        assertThat(Gdal.valueAt(out.resolve("best-server.tif"), -22.54, -47.44)).isEqualTo(2);
        assertThat(Gdal.valueAt(out.resolve("probability.tif"), -22.5, -47.5)).isBetween(0.999, 1.0);
    }

    @Test
    void gdalPutsThePeakOnTheSite() throws IOException {
        Gdal.assertPeakAt(out.resolve("field.tif"), WEST_LAT, WEST_LON);
        Gdal.assertPeakAt(out.resolve("outside-field.tif"), WEST_LAT, WEST_LON);
    }

    @Test
    void gdalPutsThePeakOnTheSiteInCampinas() throws IOException {
        Path real = Plain.write(folder, "real.yaml", """
                format: 1
                area: {lat: -22.94, lon: -47.03, radius_km: 12}
                system: {channel: 24}
                propagation: {model: hata-deygout}
                transmitters: [{name: Campinas, lat: -22.9053, lon: -47.0659, height_m: 80, erp_kw: 8}]
                """);
        Map<String, String> environment = Map.of(
                "SFNPLAN_HOME", folder.resolve("home").toString(),
                "SFNPLAN_TERRAIN", Needs.reference("terrain/campinas").toString());
        Run.with(environment, "coverage", real, "--out", folder.resolve("real")).succeeded();
        Gdal.assertPeakAt(folder.resolve("real/field.tif"), -22.9053, -47.0659);
    }

    @Test
    void pointAndTheMapGiveTheFreeSpaceField() throws IOException {
        JsonNode points = Run.in(folder, "point", scenario, "--at=-22.56,-47.55", "--at=-22.5,-47.5", "--json")
                .json()
                .required("points");
        assertThat(points).hasSize(2);
        JsonNode point = points.get(0);
        JsonNode west = point.at("/transmitters/0");
        // A degree of latitude is 110.737 km here, and 1 kW ERP gives 106.92 dBµV/m at 1 km.
        double km = 0.09 * 110.737;
        assertThat(west.required("name").asText()).isEqualTo("Oeste");
        assertThat(west.required("distance_km").asDouble()).isCloseTo(km, within(0.005));
        assertThat(west.required("bearing_deg").asDouble()).isCloseTo(180, within(0.01));
        assertThat(west.required("loss_db").asDouble()).isCloseTo(32.45 + 20 * Math.log10(533 * km), within(0.05));
        assertThat(west.required("diffraction_db").asDouble()).isZero();
        assertThat(west.required("field_dbuvm").asDouble()).isCloseTo(106.92 - 20 * Math.log10(km), within(0.05));
        assertThat(west.required("arrival_us").asDouble()).isCloseTo(km / 0.299792, within(0.02));
        assertThat(west.required("weight").asDouble()).isEqualTo(1);
        assertThat(point.required("ground_m").asDouble()).isEqualTo(500);
        for (var layer : Map.of("field", "field_dbuvm", "sinr", "sinr_db", "probability", "probability")
                .entrySet()) {
            assertThat(Gdal.valueAt(out.resolve(layer.getKey() + ".tif"), -22.56, -47.55))
                    .isCloseTo(point.required(layer.getValue()).asDouble(), within(0.1));
        }
    }

    @Test
    void eachSolutionRunsInCoverageAndKeepsItsPromise() throws IOException {
        Path front = folder.resolve("deep/front");
        JsonNode json =
                Run.in(folder, "optimize", candidates, "--out", front, "--json").json();
        assertThat(Json.parse(Files.readString(front.resolve("front.json")))).isEqualTo(json);
        assertThat(json.required("evaluations").asInt()).isBetween(1, 600);
        assertThat(json.required("seconds").isNumber()).isTrue();
        assertThat(json.required("solutions")).hasSizeGreaterThan(1);
        for (JsonNode solution : json.required("solutions")) {
            Path file = front.resolve(solution.required("scenario").asText());
            JsonNode full = Run.in(folder, "coverage", file, "--out", folder.resolve("check"), "--json")
                    .json();
            assertThat(full.required("covered_area_percent")).isEqualTo(solution.required("grid_coverage_percent"));
            // The search saw about 530 test points.
            assertThat(full.required("covered_area_percent").asDouble())
                    .isCloseTo(solution.required("coverage_percent").asDouble(), within(2.5));
            assertThat(full.at("/protection/protected_percent")).isEqualTo(solution.required("protected_percent"));
            assertThat(full.at("/exposure/safe_percent")).isEqualTo(solution.required("safe_exposure_percent"));
            assertThat(solution.required("feasible").asBoolean()).isTrue();
            assertThat(solution.required("cost").asDouble()).isIn(0.0, 150.0, 250.0, 300.0, 400.0, 500.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coverage", "optimize"})
    void theThreadCountChangesNoByte(String command) throws IOException {
        Path one = folder.resolve(command + "-1");
        Path three = folder.resolve(command + "-3");
        Run.in(folder, command, candidates, "--out", one, "--threads", 1).succeeded();
        Run.in(folder, "--threads", 3, command, candidates, "--out", three).succeeded();
        assertThat(three.toFile().list())
                .hasSizeGreaterThan(2)
                .containsExactlyInAnyOrder(one.toFile().list());
        for (String name : one.toFile().list()) {
            if (name.endsWith(".json")) {
                assertThat(withoutSeconds(three.resolve(name))).isEqualTo(withoutSeconds(one.resolve(name)));
            } else {
                assertThat(three.resolve(name)).hasSameBinaryContentAs(one.resolve(name));
            }
        }
    }

    private static JsonNode withoutSeconds(Path file) throws IOException {
        return ((ObjectNode) Json.parse(Files.readString(file))).without("seconds");
    }

    @Test
    void namesThatLookLikeFormulasStayTextInASpreadsheet() throws IOException {
        // A Brazilian Excel splits cells at semicolons.
        List<String> names = List.of("=1+1", "+A1", "-A1", "@A1", "a;=1+1", "Sítio, Mogi-Mirim");
        String points = names.stream()
                .map(name -> "{name: '" + name + "', lat: -22.5, lon: -47.36}")
                .collect(Collectors.joining(", ", "points: [", "]"));
        Path file = Plain.write(folder, "names.yaml", Plain.SCENARIO.replace("ring_km: 3", points));
        Run.in(folder, "coverage", file, "--out", folder.resolve("names")).succeeded();
        String csv = Files.readString(folder.resolve("names/protected.csv"));
        assertThat(CSVParser.parse(csv, CSVFormat.DEFAULT).stream().skip(1).map(row -> row.get(0)))
                .containsExactly("'=1+1", "'+A1", "'-A1", "'@A1", "a;'=1+1", "Sítio, Mogi-Mirim");
    }

    @Test
    void aSecondRunRemovesItsOwnStaleFilesAndNoOthers() {
        Path again = folder.resolve("again");
        Run.in(folder, "coverage", scenario, "--out", again).succeeded();
        Path notes = Plain.write(again, "notes.txt", "mine");
        Path open = Plain.write(folder, "open.yaml", Plain.SCENARIO.replaceAll("protected:.*", ""));
        Run.in(folder, "coverage", open, "--out", again).succeeded();
        assertThat(again.toFile().list()).doesNotContain("protected.csv", "outside-field.tif");
        assertThat(notes).hasContent("mine");
    }
}
