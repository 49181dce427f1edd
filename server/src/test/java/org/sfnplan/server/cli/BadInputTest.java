package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.server.Plain;

class BadInputTest {
    @TempDir
    static Path folder;

    private static Path good;

    @BeforeAll
    static void writeThePlain() {
        Plain.writeTerrain(folder);
        good = Plain.write(folder, "good.yaml", Plain.SCENARIO);
        Plain.write(folder, "empty.geojson", "{\"type\": \"FeatureCollection\", \"features\": []}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat: -22.47, lon: -47.55 | lat: -21.9, lon: -47.55   | bad.yaml | 'Oeste'
            lat: -22.47, lon: -47.55 | lat: -21.9, lon: -47.55   | outside the terrain | S22W048
            lat: -22.47, lon: -47.55 | lat: -47.55, lon: -22.47  | bad.yaml | swapped
            lat: -22.5, lon: -47.5,  | lat: -47.5, lon: -22.5,   | bad.yaml | swapped
            height_m: 60, erp_kw: 0.02 | height_m: 0, erp_kw: 1  | bad.yaml | height_m
            height_m: 60, erp_kw: 0.02 | height_m: -5, erp_kw: 1 | bad.yaml | height_m
            height_m: 30             | height_m: 0               | bad.yaml | height_m
            erp_kw: 0.02             | erp_kw: .nan              | bad.yaml | erp_kw
            propagation:             | propogation:              | propogation | propagation
            radius_km: 13            | radius_km: 0              | bad.yaml | radius_km
            {lat: -22.5, lon: -47.5, radius_km: 13} | empty.geojson | empty.geojson | area
            ring_km: 3               | ring_km: 40               | bad.yaml | S23W047
            S23W048.hgt              | absent.hgt                | bad.yaml | absent.hgt
            """)
    void aBadScenarioGetsOneMessage(String from, String to, String first, String second) {
        Path bad = Plain.write(folder, "bad.yaml", Plain.CANDIDATES.replace(from, to));
        Path out = folder.resolve("out");
        Run.in(folder, "coverage", bad, "--out", out).refused(first, second);
        Run.in(folder, "optimize", bad, "--out", out).refused(first, second);
        if (!to.startsWith("ring_km")) {
            Run.in(folder, "point", bad, "--at=-22.5,-47.5").refused(first, second);
        }
        assertThat(out.toFile().list()).isNullOrEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -47.5,-22.5 | swapped
            -21.5,-47.5 | S22W048
            -22,5,-47,5 | decimal points
            -122.5,-47  | -122.5
            """)
    void aBadPlaceGetsOneMessage(String place, String word) {
        Run.in(folder, "point", good, "--at=" + place).refused(word);
    }

    @ParameterizedTest
    @ValueSource(strings = {"free-space", "hata", "hata-deygout"})
    void aReceiverAtTheAntennaItselfGetsFiniteValues(String model) throws IOException {
        Path file = Plain.write(
                folder, "mast.yaml", Plain.SCENARIO.replace("free-space", model) + "reception: {height_m: 60}\n");
        JsonNode point = Run.in(folder, "point", file, "--at=-22.47,-47.55", "--json")
                .json()
                .at("/points/0");
        assertThat(point.required("field_dbuvm").asDouble()).isBetween(100.0, 200.0);
        assertThat(point.required("probability").asDouble()).isEqualTo(1);
    }

    @Test
    void aBadCommandLineGetsOneMessage() {
        Run.in(folder, "coverage", good).refused("--out");
        Run.in(folder, "coverage", good, "--out", good).refused("good.yaml");
        Run.in(folder, "coverage", folder.resolve("absent.yaml"), "--out", folder)
                .refused("absent.yaml");
        Run.in(folder, "optimize", good, "--out", folder).refused("good.yaml", "optimize");
        Run.in(folder, "point", good, "--at=-22.5,-47.5", "--threads", 0).refused("--threads");
        Run.in(folder, "serve", "--port", 70000).refused("--port");
    }

    @Test
    void aPortInUseGetsOneMessage() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.in(folder, "serve", "--port", taken.getLocalPort()).refused("Cannot listen", "--port");
        }
    }
}
