package org.sfnplan.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sfnplan.raster.io.TableWriter;
import org.sfnplan.server.export.Json;

/**
 * The figures that a batch keeps of each result. Of a front, they are its best covering feasible solution's. Coverage is
 * always that of the full grid, so that rows compare.
 */
final class BatchRow {
    private static final List<String> COLUMNS = List.of(
            "scenario",
            "status",
            "name",
            "task",
            "model",
            "terrain",
            "area_km2",
            "covered_area_km2",
            "coverage_percent",
            "population",
            "covered_population",
            "protected_percent",
            "solutions",
            "cost",
            "error",
            "coverage_by");

    private BatchRow() {}

    static ObjectNode of(JsonNode result) {
        ObjectNode row = Json.object()
                .put("name", result.path("name").asText())
                .put("task", result.has("solutions") ? "optimize" : "coverage")
                .put("model", result.path("model").asText())
                .put("terrain", result.at("/terrain/stand_in").asBoolean() ? "stand-in" : "real")
                .put("coverage_by", result.path("coverage_by").asText("area"));
        if (result.has("solutions")) {
            List<JsonNode> feasible = result.path("solutions")
                    .valueStream()
                    .filter(solution -> solution.path("feasible").asBoolean())
                    .toList();
            row.put("solutions", feasible.size());
            feasible.stream()
                    .max(Comparator.comparingDouble(
                            solution -> solution.path("grid_coverage_percent").asDouble()))
                    .ifPresent(best -> {
                        row.set("coverage_percent", best.get("grid_coverage_percent"));
                        copy(best, row, "protected_percent", "cost");
                    });
        } else {
            copy(result, row, "area_km2", "covered_area_km2", "population", "covered_population");
            row.set("coverage_percent", result.get("covered_area_percent"));
            copy(result.path("protection"), row, "protected_percent");
        }
        return row.set("warnings", result.get("warnings"));
    }

    private static void copy(JsonNode from, ObjectNode to, String... keys) {
        Arrays.stream(keys).filter(from::hasNonNull).forEach(key -> to.set(key, from.get(key)));
    }

    static TableWriter.Page table(List<ObjectNode> rows) {
        return new TableWriter.Page(
                "batch",
                COLUMNS,
                rows.stream()
                        .map(row ->
                                COLUMNS.stream().map(key -> cell(row.path(key))).toList())
                        .toList());
    }

    private static Object cell(JsonNode value) {
        return value.isNumber() ? value.numberValue() : value.asText();
    }
}
