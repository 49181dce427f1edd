package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;
import org.sfnplan.server.export.Json;

class PathCommandTest {
    private static final String LEVEL = """
            cases:
              - id: level
                inputs: {frequency_mhz: 600, time_percent: 50, tx_height_agl_m: 150, rx_height_agl_m: 10, rx_area: Rural}
                profile: {distance_km: [0, 5, 10, 20], height_m: [0, 0, 0, 0]}
            """;

    @TempDir
    Path folder;

    private Run p1546(String cases, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("cases.yaml"), cases);
        return Run.in(
                folder,
                Stream.concat(Stream.of("path", "--model", "p1546", file), Stream.of(options))
                        .toArray());
    }

    @Test
    void p1546MatchesTheOfficialCasesStepByStep() throws IOException {
        Path file = Needs.reference("itu/p1546-validation.json");
        JsonNode official = Json.parse(Files.readString(file)).path("cases");

        JsonNode result =
                Run.in(folder, "path", "--model", "p1546", file, "--json").json();

        assertThat(result.path("cases")).hasSize(52);
        double largestDb = 0;
        for (int i = 0; i < official.size(); i++) {
            JsonNode ours = result.path("cases").get(i);
            JsonNode theirs = official.get(i);
            assertThat(ours.path("id")).isEqualTo(theirs.path("id"));
            for (String key : List.of("field_strength_dbuvm", "basic_loss_db")) {
                double offDb = ours.required(key).asDouble()
                        - theirs.path("expected").required(key).asDouble();
                assertThat(offDb).as("%s of %s", key, ours.path("id")).isCloseTo(0, within(0.001));
                largestDb = Math.max(largestDb, Math.abs(offDb));
            }
            assertThat(ours.path("intermediate")).hasSize(13);
            for (Map.Entry<String, JsonNode> step : ours.path("intermediate").properties()) {
                String key = step.getKey();
                double expected = theirs.path(theirs.path("derived").has(key) ? "derived" : "intermediate")
                        .required(key)
                        .asDouble();
                // The logs have six digits.
                assertThat(step.getValue().asDouble())
                        .as("%s of %s", key, ours.path("id"))
                        .isCloseTo(expected, within(1e-7 + 1e-5 * Math.abs(expected)));
            }
        }
        System.out.printf("p1546: the official cases differ by at most %.1e dB%n", largestDb);
    }

    @Test
    void aShortFileGivesTheCurvesValueAndNamesTheModel() throws IOException {
        assertThat(p1546(LEVEL).succeeded().out()).contains("Model p1546", "level", "60.");
        JsonNode result = p1546(LEVEL.replace("rx_area", "erp_dbw: 40, rx_area"), "--json")
                .json();
        assertThat(result.at("/cases/0/field_strength_dbuvm").asDouble()).isCloseTo(70.3, within(0.05));
        assertThat(result.path("warnings")).isEmpty();
    }

    @Test
    void whatIsOutOfRangeIsSaidOnce() throws IOException {
        String high = LEVEL.replace("600", "5000");
        Run run = p1546(high + high.replace("cases:\n", "").replace("level", "other"))
                .succeeded();
        assertThat(run.err()).hasLineCount(1).contains("p1546", "frequency over 4000 MHz in 'level', 'other'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency_mhz | frequency | Did you mean 'frequency_mhz'
            time_percent: 50 | time_percent: 90 | time_percent: must be from 1 to 50
            Rural | Jungle | dense urban
            , rx_area: Rural | , r1_m: 0 | 'rx_area' is missing. Add it
            Rural | Rural, erp_kw: 1, erp_dbw: 40 | different powers
            [0, 0, 0, 0] | [0, 0, 0] | has 3 entries
            [0, 0, 0, 0] | [0, 0, x, 0] | height_m[3]
            [0, 0, 0, 0] | [0, 0, 0, 0], zone: [4, 4, 2, 4] | zone[3]
            [0, 5, 10, 20] | [0, 5, 5, 20] | distance_km[3]
            [0, 5, 10, 20] | [1, 5, 10, 20] | must be 0
            [0, 5, 10, 20] | [0, 5, 10, 90] | too far apart
            [0, 5, 10, 20] | [0, 1, 10, 20] | too far apart
            """, quoteCharacter = '"')
    void aBadCaseIsNamedWithItsKey(String good, String bad, String message) throws IOException {
        p1546(LEVEL.replace(good, bad)).refused("cases.yaml, line", "case 'level'", message);
    }

    @Test
    void theFileMustHoldCasesForAKnownModel() throws IOException {
        p1546("").refused("is empty", "file of cases");
        Run.in(folder, "path", "--model", "hata", "cases.json").refused("'hata' is not known", "p1546");
        p1546("model: ITU-R P.1812-6\n" + LEVEL).refused("not for p1546");
    }

    @ParameterizedTest
    @CsvSource({"0, warm, Sea", "0, cold, Sea", "500, warm, Urban"})
    void pointAgreesWithPathOnTheSameGround(int groundM, String seaType, String area) throws IOException {
        Worlds.hgt(folder, -23, -48, (lat, lon) -> groundM);
        Path scenario = Files.writeString(folder.resolve("scenario.yaml"), """
                format: 1
                terrain: S23W048.hgt
                area: {lat: -22.5, lon: -47.5, radius_km: 45}
                system: {frequency_mhz: 600}
                propagation: {model: p1546, sea: sea-level, sea_type: %s, time_percent: 5}
                transmitters: [{name: A, lat: -22.5, lon: -47.5, height_m: 50, erp_kw: 1}]
                """.formatted(seaType));
        JsonNode point = Run.in(folder, "point", scenario, "--at=-22.85,-47.5", "--json")
                .json()
                .at("/points/0/transmitters/0");
        double km = point.path("distance_km").asDouble();

        JsonNode path = p1546(
                        """
                cases:
                  - id: same
                    inputs: {frequency_mhz: 600, time_percent: 5, tx_height_agl_m: 50, rx_height_agl_m: 10,
                             rx_area: %s, sea_type: %s}
                    profile: {distance_km: [0, 3, 15, %s, %s], height_m: %s, zone: %s}
                """.formatted(
                                        area,
                                        seaType,
                                        km - 15.99,
                                        km,
                                        Collections.nCopies(5, groundM),
                                        Collections.nCopies(5, groundM == 0 ? 1 : 4)),
                        "--json")
                .json()
                .at("/cases/0");

        assertThat(point.path("field_dbuvm").asDouble())
                .isCloseTo(path.path("field_strength_dbuvm").asDouble(), within(0.002));
        assertThat(point.path("loss_db").asDouble())
                .isCloseTo(path.path("basic_loss_db").asDouble(), within(0.002));
    }

    @Test
    void aSeaPathMustSayWhichSeaWhereThatMatters() throws IOException {
        String atSea = LEVEL.replace("[0, 0, 0, 0]", "[0, 0, 0, 0], zone: [1, 1, 1, 1]");
        p1546(atSea).succeeded();
        p1546(atSea.replace("time_percent: 50", "time_percent: 10")).refused("case 'level'", "'sea_type' is missing");
    }
}
