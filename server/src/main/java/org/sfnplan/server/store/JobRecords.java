package org.sfnplan.server.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.sfnplan.server.export.Json;

/** The jobs that have been asked for, and what they found. A project's jobs go when it does. */
public final class JobRecords {
    /** Of each project, and of the scenarios that belong to none. */
    public static final int KEPT = 50;

    /** Whose job it is, and the files that its results name. With no project, they name the server's own files by path. */
    public record Owner(@Nullable String project, SortedMap<String, Upload> files) {
        public static final Owner SERVER = new Owner(null, Collections.emptySortedMap());
    }

    /** One network that a job found; {@code comments} head its file. */
    public record Solution(JsonNode document, List<String> comments) {}

    /** All that differs between the solutions of a job. */
    private static final List<String> OWN_KEYS = List.of("name", "transmitters");

    private final Database database;

    JobRecords(Database database) {
        this.database = database;
    }

    /** Makes room by dropping the oldest, but never the {@code unfinished}. */
    public void add(String id, Owner owner, JsonNode description, Set<String> unfinished) {
        database.transaction(() -> {
            database.update(
                    "INSERT INTO job (id, project, files, description) VALUES (?, ?, ?, ?)",
                    id,
                    owner.project(),
                    Json.of(owner.files()).toString(),
                    description.toString());
            database.update(
                    "DELETE FROM job WHERE id IN (SELECT id FROM job WHERE project IS ? ORDER BY number DESC LIMIT -1 OFFSET ?)"
                            + " AND id NOT IN (SELECT value FROM json_each(?))",
                    owner.project(),
                    KEPT,
                    Json.of(unfinished).toString());
            return id;
        });
    }

    public void end(String id, JsonNode description, List<Solution> solutions) {
        JsonNode shared =
                solutions.isEmpty() ? Json.object() : solutions.getFirst().document();
        JsonNode own = Json.array(solutions, solution -> {
            ObjectNode json = Json.object().set("comments", Json.of(solution.comments()));
            OWN_KEYS.forEach(key -> json.set(key, solution.document().get(key)));
            return json;
        });
        database.update(
                "UPDATE job SET description = ?, scenario = ?, solutions = ? WHERE id = ?",
                description.toString(),
                shared.toString(),
                own.toString(),
                id);
    }

    /** As it was when added, or when it ended. */
    public Optional<JsonNode> description(String id) {
        return database
                .query("SELECT description FROM job WHERE id = ?", row -> Database.json(row.getString(1)), id)
                .stream()
                .findFirst();
    }

    /** The newest first. */
    public List<String> idsOf(String project) {
        return database.query(
                "SELECT id FROM job WHERE project = ? ORDER BY number DESC", row -> row.getString(1), project);
    }

    public Optional<Owner> owner(String id) {
        return database
                .query(
                        "SELECT project, files FROM job WHERE id = ?",
                        row -> new Owner(
                                row.getString(1),
                                Content.parse("{}", row.getString(2)).files()),
                        id)
                .stream()
                .findFirst();
    }

    public Optional<Solution> solution(String id, int index) {
        return database
                .query(
                        "SELECT scenario, solutions -> ?2 FROM job WHERE id = ?1 AND solutions -> ?2 IS NOT NULL",
                        row -> {
                            ObjectNode document = (ObjectNode) Database.json(row.getString(1));
                            JsonNode own = Database.json(row.getString(2));
                            OWN_KEYS.forEach(key -> document.set(key, own.get(key)));
                            return new Solution(
                                    document,
                                    own.path("comments")
                                            .valueStream()
                                            .map(JsonNode::asText)
                                            .toList());
                        },
                        id,
                        "$[" + index + "]")
                .stream()
                .findFirst();
    }
}
