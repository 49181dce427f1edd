package org.sfnplan.server.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.sfnplan.server.export.Json;

/** A project as one browser tab holds it. */
final class Tab {
    static final String PLAIN = """
            {"format": 1, "name": "Planície", "terrain": "S23W048.hgt",
             "area": {"lat": -22.5, "lon": -47.5, "radius_km": 6},
             "system": {"channel": 24}, "propagation": {"model": "free-space"},
             "transmitters": [{"name": "Oeste", "lat": -22.47, "lon": -47.55, "height_m": 60, "erp_kw": 1}]}
            """;

    private final Client client;
    private JsonNode project;

    Tab(Client client, JsonNode project) {
        this.client = client;
        this.project = project;
    }

    static Tab create(Client client, String body) throws Exception {
        return new Tab(client, Client.parse(client.call(201, "POST", "/api/projects", body)));
    }

    static Tab plain(Client client, byte[] terrain) throws Exception {
        return create(client, "{\"name\": \"Novo\"}")
                .upload("S23W048.hgt", terrain)
                .save(Json.parse(PLAIN));
    }

    JsonNode json() {
        return project;
    }

    String path() {
        return "/api/projects/" + project.get("id").asText();
    }

    String view() {
        assertThat(project.get("problems")).isEmpty();
        return "/api/scenarios/" + project.get("view").asText();
    }

    ObjectNode seen() {
        return Json.object().set("revision", project.get("revision"));
    }

    Tab save(JsonNode scenario) throws Exception {
        return send("PUT", "", seen().set("scenario", scenario).toString());
    }

    /** Sets the key at a JSON Pointer to some JSON, in which single quotes may stand for double ones. */
    Tab set(String pointer, String json) throws Exception {
        JsonNode scenario = project.get("scenario").deepCopy();
        JsonPointer at = JsonPointer.compile(pointer);
        scenario.withObject(at.head()).set(at.last().getMatchingProperty(), Json.parse(json.replace('\'', '"')));
        return save(scenario);
    }

    Tab step(String undoOrRedo) throws Exception {
        return send("POST", "/" + undoOrRedo, seen().toString());
    }

    Tab upload(String name, String text) throws Exception {
        return upload(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Tab upload(String name, byte[] bytes) throws Exception {
        project = Client.parse(client.call(200, "PUT", path() + "/files/" + name, bytes));
        return this;
    }

    Tab send(String method, String route, String body) throws Exception {
        project = Client.parse(client.call(200, method, path() + route, body));
        return this;
    }
}
