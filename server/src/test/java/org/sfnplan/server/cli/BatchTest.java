package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.server.Plain;
import org.sfnplan.server.export.Json;

class BatchTest {
    @TempDir
    Path folder;

    private Path scenarios;
    private Path out;

    @BeforeEach
    void writeScenarios() {
        scenarios = folder.resolve("scenarios");
        out = folder.resolve("out");
        Plain.writeTerrain(scenarios);
        String coarse = "grid: {cell_m: 500}\ntest_points: {spacing_km: 3}\n";
        Plain.write(scenarios, "a.yaml", Plain.SCENARIO + coarse);
        Plain.write(scenarios, "b.yaml", Plain.SCENARIO.replace("height_m: 60", "height_m: 0"));
        Plain.write(scenarios, "c.yml", Plain.CANDIDATES + coarse);
    }

    private JsonNode batch(int exit, Object... more) throws IOException {
        Run run = Run.in(
                folder,
                Stream.concat(Stream.of("batch", scenarios, "--out", out, "--json"), Arrays.stream(more))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        return Json.parse(run.out());
    }

    @Test
    void aBadScenarioStopsNoOtherAndASecondRunDoesOnlyWhatIsDue() throws IOException {
        JsonNode first = batch(2);

        assertThat(first.findValuesAsText("status")).containsExactly("done", "failed", "done");
        assertThat(first.at("/scenarios/1/error").asText()).contains("b.yaml", "height_m");
        assertThat(first.path("area_km2").asDouble()).isCloseTo(Math.PI * 169, withinPercentage(1));
        assertThat(Files.readString(out.resolve("batch.csv"))).contains("Planície", "failed");
        double bestOnGrid =
                Json.parse(Files.readString(out.resolve("c/front.json"))).findValues("grid_coverage_percent").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElseThrow();
        assertThat(first.at("/scenarios/2/coverage_percent").asDouble()).isEqualTo(bestOnGrid);
        Run.in(folder, "point", out.resolve("c/solution-001.yaml"), "--at=-22.5,-47.5")
                .succeeded();

        // As a run that was killed leaves it.
        Path draft = Files.createDirectory(out.resolve(".b." + UUID.randomUUID() + ".part"));
        Plain.write(scenarios, "b.yaml", Plain.SCENARIO + "grid: {cell_m: 1000}");
        assertThat(batch(0).path("computed").asInt()).isEqualTo(1);
        assertThat(draft).doesNotExist();
        assertThat(batch(0).path("computed").asInt()).isZero();
    }

    @Test
    void resultsOfOtherInputsDoNotPassForDone() throws IOException {
        Files.delete(scenarios.resolve("b.yaml"));
        batch(0);

        assertThat(batch(0, "--task", "coverage").findValuesAsText("task")).containsOnly("coverage");
        assertThat(out.resolve("c/front.json")).doesNotExist();
        Files.setLastModifiedTime(scenarios.resolve("S23W048.hgt"), FileTime.fromMillis(0));
        assertThat(batch(0, "--task", "coverage").path("computed").asInt()).isEqualTo(2);
    }

    @Test
    void aFileThatIsReadBesideANamedOneCountsAsAnInput() throws IOException {
        Files.delete(scenarios.resolve("b.yaml"));
        Files.delete(scenarios.resolve("c.yml"));
        Plain.write(
                scenarios,
                "a.yaml",
                Plain.SMALL.replace("erp_kw: 0.00001}", "erp_kw: 0.00001, antenna: {pattern: panel.az}}"));
        Plain.write(
                scenarios,
                "panel.az",
                "0\n" + IntStream.range(0, 360).mapToObj(deg -> deg + " 1\n").collect(Collectors.joining()));
        batch(0);
        assertThat(batch(0).path("computed").asInt()).isZero();

        Path vertical = Plain.write(
                scenarios,
                "panel.el",
                "0 0\n"
                        + IntStream.rangeClosed(-10, 90)
                                .mapToObj(deg -> deg + " 1\n")
                                .collect(Collectors.joining()));
        assertThat(batch(0).path("computed").asInt()).isEqualTo(1);
        Files.setLastModifiedTime(vertical, FileTime.fromMillis(0));
        assertThat(batch(0).path("computed").asInt()).isEqualTo(1);
        Files.delete(vertical);
        assertThat(batch(0).path("computed").asInt()).isEqualTo(1);
    }

    @Test
    void neverReplacesAFolderThatIsNotItsOwn() {
        Path thesis = Plain.write(out.resolve("a"), "thesis.txt", "years of work");

        Run.in(folder, "batch", scenarios, "--out", out).refused("not the result of a batch");

        assertThat(thesis).exists();
    }
}
