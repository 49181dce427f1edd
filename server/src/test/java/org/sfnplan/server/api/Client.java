package org.sfnplan.server.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.sfnplan.server.export.Json;

/** Calls a server, and holds each answer's status, type and body to openapi.json. */
final class Client implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final JsonNode openApi;

    Client(String url) throws Exception {
        this.url = url;
        openApi = parse(unchecked("GET", "/api/openapi.json", ""));
    }

    JsonNode openApi() {
        return openApi;
    }

    JsonNode get(String path) throws Exception {
        return parse(call(200, "GET", path, ""));
    }

    HttpResponse<byte[]> call(int status, String method, String path, String body, String... headers) throws Exception {
        return call(status, method, path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    HttpResponse<byte[]> call(int status, String method, String path, byte[] body, String... headers) throws Exception {
        HttpResponse<byte[]> response = unchecked(method, path, body, headers);
        assertThat(response.statusCode()).as(text(response)).isEqualTo(status);
        JsonNode described = operation(method, path).required("responses").required(String.valueOf(status));
        if (described.has("$ref")) {
            described = openApi.requiredAt(described.get("$ref").asText().substring(1));
        }
        if (!described.has("content")) {
            assertThat(response.body()).isEmpty();
            return response;
        }
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
        JsonNode content = described.required("content").required(type);
        if (type.endsWith("json")) {
            ObjectNode schema = content.required("schema").deepCopy();
            schema.set("$defs", openApi.at("/components/schemas"));
            assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                            .getSchema(schema.toString().replace("#/components/schemas/", "#/$defs/"))
                            .validate(parse(response)))
                    .isEmpty();
        }
        return response;
    }

    private JsonNode operation(String method, String path) {
        return openApi.get("paths")
                .propertyStream()
                .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", "[^/]+") + "(\\?.*)?"))
                .findFirst()
                .orElseThrow()
                .getValue()
                .required(method.toLowerCase(Locale.ROOT));
    }

    HttpResponse<byte[]> unchecked(String method, String path, String body, String... headers) throws Exception {
        return unchecked(method, path, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    HttpResponse<byte[]> unchecked(String method, String path, byte[] body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    static JsonNode parse(HttpResponse<byte[]> response) throws IOException {
        return Json.parse(text(response));
    }

    @Override
    public void close() {
        http.close();
    }
}
