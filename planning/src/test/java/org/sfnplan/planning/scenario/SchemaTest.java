package org.sfnplan.planning.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.raster.io.AtomicFile;
import org.sfnplan.raster.testing.Needs;

/** Keeps the schema for editors, the manual and the reader in step. */
class SchemaTest {
    /** Holds every kind of section. */
    private static final String FULL = """
        format: 1
        description: {en: a, pt: b}
        area: {lat: -22.9, lon: -47.06, radius_km: 5}
        population: {file: s.json}
        grid: {}
        test_points: {}
        system: {channel: 24, layers: [{segments: 13, modulation: qpsk, code_rate: 1/2}]}
        propagation: {model: hata, land_cover: {file: s.json, codes: [{code: 1, class: open}]}}
        reception: {}
        transmitters: [{name: A, lat: -23, lon: -47, height_m: 80, erp_kw: 8, antenna: {sectors_db: [0, 3, null]}}]
        interferers: [{name: A, lat: -23, lon: -47, height_m: 80, erp_kw: 8, antenna: {sectors_db: [0, 3, 6]}}]
        protected: {points: [{lat: -23, lon: -47}], limit_dbuvm: 45}
        optimize:
          sites: [{name: B, lat: -22.8, lon: -47.1, heights: [{height_m: 9, cost: 1}], powers: [{power_dbw: 9, cost: 1}]}]
          suggest_sites: {count: 1}
          ranking: weighted
          weights: {}
          method: direct-search
          heights: [{height_m: 20, cost: 160}]
          powers: [{power_dbw: 20, cost: 50}]
          azimuth_deg: {min: 0, max: 1}
          delay_us: {min: 0, max: 1}
          constraints: {}
        """;

    private final YAMLMapper yaml = new YAMLMapper();
    private final JsonNode schema;
    private final JsonNode full;

    @TempDir
    Path folder;

    SchemaTest() throws IOException {
        schema = new ObjectMapper()
                .readTree(Needs.projectFile("docs/scenario.schema.json").toFile());
        full = yaml.readTree(FULL);
    }

    @Test
    void theExamplesAreValidAndAnUnknownKeyIsNot() throws IOException {
        JsonSchema validator =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema);
        try (Stream<Path> files = Files.list(Needs.projectFile("data"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        assertThat(validator.validate(yaml.readTree(file.toFile())))
                                .isEmpty();
                        assertThat(Scenario.read(file).sites()).isNotEmpty();
                    });
        }
        assertThat(validator.validate(full)).isEmpty();
        assertThat(validator.validate(yaml.readTree(FULL + "colour: red"))).isNotEmpty();
    }

    @Test
    void everySectionHasTheReadersKeysAndTheManualNamesThem() throws IOException {
        compare(full, schema, Files.readString(Needs.projectFile("docs/scenario.md")));
    }

    private void compare(JsonNode value, JsonNode reference, String manual) {
        JsonNode rule =
                reference.has("$ref") ? schema.at(reference.get("$ref").asText().substring(1)) : reference;
        if (rule.has("items") && value.isArray()) {
            compare(value.get(0), rule.get("items"), manual);
        } else if (rule.has("properties")) {
            ObjectNode section = ((ObjectNode) value).put("unknown", 1);
            String message = catchThrowable(this::readFull).getMessage();
            section.remove("unknown");
            String[] keys =
                    message.replaceFirst(".*The keys here are: (.*)\\.", "$1").split(", ");
            assertThat(rule.get("properties").fieldNames()).toIterable().containsExactlyInAnyOrder(keys);
            for (String key : keys) {
                assertThat(manual.contains(key + "`"))
                        .as("the manual names %s", key)
                        .isTrue();
                compare(value.path(key), rule.get("properties").get(key), manual);
            }
        }
    }

    @Test
    void theSchemasDefaultsAreTheReaders() {
        readFull().defaults().forEach((key, value) -> {
            JsonNode given = schema.at("/properties/" + key.replace(".", "/properties/") + "/default");
            if (given.isNumber()) {
                assertThat(given.asDouble()).as(key).isEqualTo(((Number) value).doubleValue());
            } else if (given.isTextual()) {
                assertThat(given.asText()).as(key).isEqualTo(value);
            }
        });
    }

    private Scenario readFull() {
        AtomicFile.write(folder.resolve("s.json"), full.toString());
        return Scenario.read(folder.resolve("s.json"));
    }
}
