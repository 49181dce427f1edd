package org.sfnplan.server.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.scenario.ScenarioDocument;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Notice;
import org.sfnplan.server.Product;
import org.sfnplan.server.export.Json;
import org.sfnplan.server.jobs.Jobs;
import org.sfnplan.server.store.Content;
import org.sfnplan.server.store.Projects;
import org.sfnplan.server.store.Revision;
import org.sfnplan.server.store.Store;

/** Projects: their scenario, their history and their files. */
final class ProjectRoutes {

    private final Store store;
    private final Projects projects;
    private final Views views;
    private final Jobs jobs;
    private final ServerPaths paths;

    ProjectRoutes(Store store, Views views, Jobs jobs, ServerPaths paths) {
        this.jobs = jobs;
        this.store = store;
        this.views = views;
        this.paths = paths;
        projects = store.projects();
    }

    List<Routes.Route> all() {
        return List.of(
                new Routes.Route(HandlerType.GET, "/api/schema.json", ProjectRoutes::schema),
                new Routes.Route(HandlerType.GET, "/api/projects", this::list),
                new Routes.Route(HandlerType.POST, "/api/projects", this::create),
                new Routes.Route(HandlerType.POST, "/api/projects/import", this::importArchive),
                new Routes.Route(HandlerType.GET, "/api/projects/{id}", request -> send(request, current(request))),
                new Routes.Route(HandlerType.PUT, "/api/projects/{id}", this::edit),
                new Routes.Route(HandlerType.DELETE, "/api/projects/{id}", this::delete),
                new Routes.Route(
                        HandlerType.POST,
                        "/api/projects/{id}/undo",
                        request -> send(request, projects.undo(id(request), seen(request)))),
                new Routes.Route(
                        HandlerType.POST,
                        "/api/projects/{id}/redo",
                        request -> send(request, projects.redo(id(request), seen(request)))),
                new Routes.Route(HandlerType.POST, "/api/projects/{id}/adopt", this::adopt),
                new Routes.Route(HandlerType.GET, "/api/projects/{id}/archive", this::archive),
                new Routes.Route(HandlerType.GET, "/api/projects/{id}/files/{name}", this::download),
                new Routes.Route(HandlerType.PUT, "/api/projects/{id}/files/{name}", this::upload),
                new Routes.Route(
                        HandlerType.DELETE,
                        "/api/projects/{id}/files/{name}",
                        request -> send(request, projects.deleteFile(id(request), request.pathParam("name")))),
                new Routes.Route(HandlerType.POST, "/api/projects/{id}/tables/{name}", this::table));
    }

    private static void schema(Context request) throws IOException {
        request.contentType("application/json").result(Files.readAllBytes(Product.schema()));
    }

    private void list(Context request) {
        Requests.send(
                request,
                Json.object()
                        .set(
                                "projects",
                                Json.array(
                                        projects.list(),
                                        project -> Json.object()
                                                .put("id", project.id())
                                                .put("name", project.name())
                                                .put("revision", project.revision())
                                                .put(
                                                        "updated",
                                                        project.updated().toString()))));
    }

    private void create(Context request) throws IOException {
        JsonNode body = Requests.body(request, "name", "from");
        String name = Requests.text(body, "name");
        if (!body.hasNonNull("from")) {
            created(request, projects.create(new Content(ProjectViews.blank(name), new TreeMap<>())));
            return;
        }
        String from = Requests.text(body, "from");
        boolean isProject =
                projects.list().stream().anyMatch(project -> project.id().equals(from));
        created(
                request,
                isProject
                        ? store.duplicate(from, name)
                        : store.create(views.get(from).study().scenario(), name));
    }

    private void importArchive(Context request) throws IOException {
        created(request, store.importArchive(request.req().getContentLengthLong(), request.req()::getInputStream));
    }

    private void created(Context request, Revision revision) {
        send(request.status(HttpStatus.CREATED).header("Location", "/api/projects/" + revision.project()), revision);
    }

    private void edit(Context request) {
        JsonNode body = Requests.body(request, "revision", "scenario");
        if (!body.path("scenario").isObject()) {
            throw new BadRequestResponse("Give 'scenario' as an object with the keys of a scenario file.");
        }
        send(
                request,
                projects.edit(id(request), Requests.whole(body, "revision"), now -> now.with(body.path("scenario"))));
    }

    private void delete(Context request) {
        store.delete(id(request));
        jobs.forget(id(request));
        views.forget(id(request));
        request.status(HttpStatus.NO_CONTENT);
    }

    private void adopt(Context request) throws IOException {
        JsonNode body = Requests.body(request, "revision", "view");
        Scenario from = views.get(Requests.text(body, "view")).study().scenario();
        send(request, store.adopt(id(request), Requests.whole(body, "revision"), from));
    }

    private void archive(Context request) throws IOException {
        Content content = current(request).content();
        String name = content.name().isBlank() ? id(request) : StringUtils.truncate(content.name(), 100);
        Requests.attachment(request, name + ".zip").contentType("application/zip");
        store.writeArchive(content, request.res().getOutputStream());
    }

    private void download(Context request) throws IOException {
        String name = request.pathParam("name");
        Path file = store.uploads().content(current(request).content().file(name));
        Requests.attachment(request, name)
                .contentType("application/octet-stream")
                .result(Files.newInputStream(file));
    }

    private void upload(Context request) throws IOException {
        send(
                request,
                store.upload(
                        id(request),
                        request.pathParam("name"),
                        request.req().getContentLengthLong(),
                        request.req()::getInputStream));
    }

    private void table(Context request) {
        String kind = Objects.requireNonNullElse(request.queryParam("as"), "");
        if (!ScenarioDocument.TABLE_KINDS.contains(kind)) {
            throw new BadRequestResponse("Give 'as', one of: " + String.join(", ", ScenarioDocument.TABLE_KINDS) + ".");
        }
        Content content = current(request).content();
        String name = request.pathParam("name");
        content.file(name);
        ScenarioDocument.Rows rows =
                ScenarioDocument.rows(store.uploads().find(content, name).orElseThrow(), kind);
        ObjectNode json = Json.object().set("rows", rows.entries());
        Requests.send(request, json.set("notices", paths.hide(Json.of(rows.notices()))));
    }

    private static String id(Context request) {
        return request.pathParam("id");
    }

    private static long seen(Context request) {
        return Requests.whole(Requests.body(request, "revision"), "revision");
    }

    private Revision current(Context request) {
        return projects.current(id(request));
    }

    private void send(Context request, Revision revision) {
        Content content = revision.content();
        ObjectNode json = Json.object()
                .put("id", revision.project())
                .put("name", content.name())
                .put("revision", revision.number())
                .put("can_undo", revision.undoTo() != 0)
                .put("can_redo", revision.redoTo() != 0)
                .putNull("view");
        json.set("scenario", content.scenario());
        json.set(
                "files",
                Json.array(
                        content.files().entrySet(),
                        file -> Json.object()
                                .put("name", file.getKey())
                                .put("bytes", file.getValue().bytes())));
        ArrayNode problems = json.putArray("problems");
        // The revision is saved by now, so whatever keeps it from opening must not read as a failure to save it.
        try {
            json.put("view", views.projects().open(revision).id());
        } catch (InputException e) {
            ScenarioDocument.Problem problem = ScenarioDocument.locate(e, content.scenario());
            problems.add(problem(problem.pointer(), problem.text()));
        } catch (RuntimeException | OutOfMemoryError e) {
            problems.add(problem("", Problems.unforeseen(e)));
        }
        Requests.send(request, json);
    }

    private JsonNode problem(String pointer, Notice text) {
        return Json.object()
                .put("path", pointer)
                .put("en", paths.hide(text.en()))
                .put("pt", paths.hide(text.pt()));
    }
}
