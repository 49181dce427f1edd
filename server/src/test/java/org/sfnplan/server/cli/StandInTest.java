package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.server.Plain;
import org.sfnplan.server.export.Json;

/** With an empty terrain library. */
class StandInTest {
    private static final String MARK = "STAND-IN TERRAIN";

    @TempDir
    static Path folder;

    @Test
    void coverageMarksEveryOutput() throws IOException {
        Path out = folder.resolve("maps");
        assertMarked(Run.in(folder, "coverage", Plain.quickExample(folder, "campinas"), "--out", out));
        JsonNode summary = Json.parse(Files.readString(out.resolve("summary.json")));
        assertMarked(summary);
        assertThat(Files.readAllLines(out.resolve("protected.csv")).stream().skip(1))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(",stand-in"));
        assertThat(out.toFile().list((parent, name) -> name.endsWith(".tif")))
                .hasSize(7)
                .allSatisfy(name ->
                        assertThat(Needs.gdal("gdalinfo", out.resolve(name))).contains(MARK));
    }

    @Test
    void pointMarksItsTextAndJson() throws IOException {
        Path example = Needs.projectFile("data/campinas.yaml");
        assertMarked(Run.in(folder, "point", example, "--at=-22.9,-47.1"));
        assertMarked(
                Run.in(folder, "point", example, "--at=-22.9,-47.1", "--json").json());
    }

    @Test
    void optimizeMarksTheFrontAndEachSolution() throws IOException {
        Path out = folder.resolve("front");
        assertMarked(Run.in(folder, "optimize", Plain.quickExample(folder, "goiania"), "--out", out));
        JsonNode front = Json.parse(Files.readString(out.resolve("front.json")));
        assertMarked(front);
        assertThat(front.required("solutions")).isNotEmpty().allSatisfy(solution -> {
            Path file = out.resolve(solution.required("scenario").asText());
            assertThat(file).content(StandardCharsets.UTF_8).contains(MARK);
            assertMarked(Run.in(folder, "point", file, "--at=-16.7,-49.3"));
        });
    }

    @Test
    void anyOtherScenarioNeedsRealTerrain() throws IOException {
        ObjectNode example = (ObjectNode) Json.parse(Files.readString(Plain.quickExample(folder, "campinas")));
        Path unnamed = Plain.write(
                folder, "unnamed.json", example.deepCopy().without("example").toString());
        Run.in(folder, "coverage", unnamed, "--out", folder.resolve("no")).refused("S23W048");

        example.putObject("area").put("lat", -22.9).put("lon", -47.1).put("radius_km", 10);
        Path moved = Plain.write(folder, "moved.json", example.toString());
        Run.in(folder, "coverage", moved, "--out", folder.resolve("no")).refused("moved.json");
    }

    private static void assertMarked(Run run) {
        assertThat(run.succeeded().out()).contains(MARK);
        assertThat(run.err()).contains(MARK);
    }

    private static void assertMarked(JsonNode result) {
        assertThat(result.at("/terrain/stand_in").asBoolean()).isTrue();
        assertThat(result.required("warnings").toString()).contains(MARK);
    }
}
