package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.area.Zone;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;
import org.sfnplan.server.Plain;
import org.sfnplan.server.testing.Mirror;
import org.sfnplan.server.testing.Mirror.Fault;

class DownloadCommandsTest {
    private static final String CAMPINAS = "--bbox=-48,-23,-47,-22";
    private static final String COAST = "--bbox=-48,-24,-47,-22";
    private static final String CREDIT = "Copernicus WorldDEM-90 © DLR";

    private final Mirror mirror = new Mirror();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        mirror.close();
    }

    private Run run(Object... arguments) {
        return Run.with(mirror.environment(folder), arguments);
    }

    private List<String> library() {
        String[] names = folder.resolve("terrain").toFile().list();
        return names == null ? List.of() : List.of(names);
    }

    private void assertFails(Run run, String... words) {
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    @Test
    void aDownloadReplacesTheStandInAndIsCredited() throws IOException {
        mirror.campinas();
        Path example = Plain.quickExample(folder, "campinas");
        assertThat(run("point", example, "--at=-22.9,-47.1").succeeded().out()).contains("STAND-IN");
        assertThat(mirror.requests).isEmpty();

        assertThat(run("terrain", "download", example).succeeded().out())
                .contains("S24W048, S24W047, S23W048, S23W047", CREDIT);
        JsonNode point =
                run("point", example, "--at=-23.0001,-47.0001", "--json").json();
        assertThat(point.at("/points/0/ground_m").asDouble()).isEqualTo(432.5);
        assertThat(point.at("/terrain/credits/0").asText()).contains(CREDIT);
        assertThat(run("coverage", example, "--out", folder.resolve("maps"))
                        .succeeded()
                        .out())
                .contains(CREDIT)
                .doesNotContain("STAND-IN");
        assertThat(Needs.gdal("gdalinfo", folder.resolve("maps/field.tif"))).contains("Copernicus WorldDEM-90");

        assertThat(run("terrain", "download", example, "--json").json().path("present"))
                .hasSize(4);
        assertThat(mirror.requests).hasSize(4);
    }

    @Test
    void passingFaultsAreTriedAgain() throws IOException {
        mirror.land(30, -23, -48).faults.addAll(List.of(Fault.BUSY, Fault.CUT_SHORT, Fault.LOGIN_PAGE));
        run("terrain", "download", CAMPINAS).succeeded();
        String name = Mirror.name(30, -23, -48);
        assertThat(library()).containsExactly(name + ".tif");
        assertThat(folder.resolve("terrain/" + name + ".tif")).hasBinaryContent(mirror.files.get(Mirror.path(name)));
    }

    @Test
    void aLastingFaultLeavesNoFileAndNoSea() throws IOException {
        mirror.land(30, -23, -48).land(30, -24, -48).faults.add(Fault.FORBIDDEN);
        assertFails(run("terrain", "download", CAMPINAS), "403");
        assertThat(mirror.requests).hasSize(1);
        mirror.files.put(
                Mirror.path(Mirror.name(30, -23, -48)), mirror.files.get(Mirror.path(Mirror.name(30, -24, -48))));
        assertFails(run("terrain", "download", CAMPINAS), "not that file", "4 attempts");
        assertThat(library()).isEmpty();
    }

    @Test
    void seaIsRecordedOnlyWhereTheServerIsShownToLackIt() throws IOException {
        assertFails(run("terrain", "download", COAST), "does not seem to serve");
        assertFails(run("terrain", "download", "--bbox=-30,-24,-29,-23"), "does not seem to serve");
        assertThat(library()).isEmpty();

        mirror.land(30, -23, -48).listing(Mirror.name(30, -23, -48), Mirror.name(30, -24, -48));
        assertFails(run("terrain", "download", COAST), "lists this tile as land");
        assertThat(library()).containsExactly(Mirror.name(30, -23, -48) + ".tif");

        mirror.listing(Mirror.name(30, -23, -48));
        JsonNode result = run("terrain", "download", COAST, "--json").json();
        assertThat(result.path("sea").toString()).isEqualTo("[\"S24W048\"]");
        assertThat(result.path("warnings")).isEmpty();
        assertThat(run("terrain", "list").succeeded().out()).containsPattern("S24W048.sea .* sea");
        Path scenario = Plain.write(folder, "coast.yaml", Plain.SCENARIO.replace("terrain: S23W048.hgt\n", ""));
        assertThat(run("point", scenario, "--at=-23.1,-47.5", "--json")
                        .json()
                        .at("/points/0/ground_m")
                        .asDouble(1))
                .isZero();

        mirror.files.remove("/tileList.txt");
        assertThat(run("terrain", "download", "--bbox=-30,-24,-29,-23")
                        .succeeded()
                        .err())
                .contains("recorded as sea: S24W030");
    }

    @Test
    void landThatIsNotPublishedAt30MetresIsNotSea() throws IOException {
        mirror.land(10, -23, -48).land(30, -24, -48);
        assertThat(run("terrain", "download", COAST, "--resolution", 30)
                        .succeeded()
                        .err())
                .contains("have 90 m: S24W048");
        assertThat(library())
                .containsExactlyInAnyOrder(Mirror.name(10, -23, -48) + ".tif", Mirror.name(30, -24, -48) + ".tif");
    }

    @Test
    void badRequestsAreRefusedBeforeAnyConnection() {
        run("terrain", "download").refused("--bbox");
        run("terrain", "download", "--bbox=-47,-23,-48,-22").refused("west,south,east,north");
        run("terrain", "download", "--bbox=-74,-34,-34,6").refused("1600 tiles", "400");
        run("terrain", "download", CAMPINAS, "--resolution", 10).refused("90 or 30");
        run("terrain", "download", CAMPINAS, "--base-url", folder.toUri()).refused("not a web address");
        run("area", "download", "../35").refused("5 digits");
        run("terrain").refused("subcommand");
        assertThat(mirror.requests).isEmpty();
    }

    @Test
    void anAreaComesWithItsMunicipalitiesNamed() throws IOException {
        mirror.ibge().faults.add(Fault.BUSY);
        run("area", "download", 35032, "--out", folder).succeeded();
        assertThat(Area.read(folder.resolve("campinas-35032.geojson")).zones())
                .extracting(Zone::name)
                .containsExactly("Campinas", "Paulínia");
        run("area", "download", 3536505, "--out", folder).succeeded();
        assertThat(Area.read(folder.resolve("paulinia-3536505.geojson")).contains(new LatLon(-22.45, -47.55)))
                .isTrue();

        Path none = folder.resolve("none.geojson");
        assertFails(run("area", "download", 99999, "--out", none), "Check the code");
        mirror.files.replaceAll((path, body) -> path.contains("malhas") ? "{}".getBytes(StandardCharsets.UTF_8) : body);
        assertFails(run("area", "download", 35032, "--out", none), mirror.url());
        assertThat(none).doesNotExist();
    }

    @Test
    void importCopiesOnlyWhatCanBeRead() throws IOException {
        assertThat(run("terrain", "list").succeeded().out()).contains("empty");
        Path in = folder.resolve("in");
        Plain.writeTerrain(in);
        Plain.write(in, "a.asc", "ncols 2 nrows 2 xllcorner -47 yllcorner -23 cellsize 0.001 1 2 3");
        assertFails(run("terrain", "import", in), "a.prj");
        Plain.write(in, "a.prj", "EPSG:4326");
        assertFails(run("terrain", "import", in), "fewer values");
        assertThat(library()).isEmpty();

        Plain.write(in, "a.asc", "ncols 2 nrows 2 xllcorner -47 yllcorner -23 cellsize 0.001 1 2 3 4");
        run("terrain", "import", in).succeeded();
        run("terrain", "import", in.resolve("a.asc")).succeeded();
        assertThat(library()).containsExactlyInAnyOrder("S23W048.hgt", "a.asc", "a.prj");
        assertThat(run("terrain", "list", "--json").json().at("/files/1/bounds").toString())
                .isEqualTo("[-47.0,-23.0,-46.998,-22.998]");
        assertFails(run("terrain", "import", Worlds.hgt(in, -23, -48, (lat, lon) -> 1)), "same name");
    }
}
