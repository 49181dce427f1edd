package org.sfnplan.server.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sfnplan.planning.optimize.Front;
import org.sfnplan.planning.optimize.Optimizer;
import org.sfnplan.planning.scenario.Keys;
import org.sfnplan.planning.sfn.CoverageSummary;
import org.sfnplan.planning.sfn.MonteCarlo;
import org.sfnplan.planning.sfn.PointReport;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.server.Product;
import org.sfnplan.server.export.Json;
import org.sfnplan.server.export.ResultJson;
import org.sfnplan.server.jobs.Job;
import org.sfnplan.server.jobs.Jobs;
import org.sfnplan.server.tiles.TileAddress;

/** The API. A test holds openapi.json to this list. */
final class Routes {
    record Route(HandlerType method, String path, Handler handler) {}

    private final Views views;
    private final Jobs jobs;

    Routes(Views views, Jobs jobs) {
        this.views = views;
        this.jobs = jobs;
    }

    List<Route> all() {
        return List.of(
                new Route(HandlerType.GET, "/api/health", Routes::health),
                new Route(HandlerType.GET, "/api/openapi.json", Routes::openApi),
                new Route(HandlerType.GET, "/api/scenarios", this::list),
                new Route(HandlerType.GET, "/api/scenarios/{id}", request -> send(request, ViewJson.of(view(request)))),
                new Route(HandlerType.GET, "/api/scenarios/{id}/summary", this::summary),
                new Route(HandlerType.GET, "/api/scenarios/{id}/point", this::point),
                new Route(HandlerType.GET, "/api/scenarios/{id}/file", this::file),
                new Route(HandlerType.GET, "/api/scenarios/{id}/tiles/{layer}/{z}/{x}/{y}.png", this::tile),
                new Route(HandlerType.POST, "/api/scenarios/{id}/optimizations", this::optimize),
                new Route(HandlerType.GET, "/api/jobs/{id}", request -> send(request, describe(job(request)))),
                new Route(HandlerType.DELETE, "/api/jobs/{id}", this::cancel));
    }

    private static void health(Context request) {
        send(request, Json.object().put("status", "ok").put("version", Product.version()));
    }

    private static void openApi(Context request) {
        request.contentType("application/json")
                .result(Objects.requireNonNull(Routes.class.getResourceAsStream("openapi.json")));
    }

    private void list(Context request) {
        send(
                request,
                Json.object()
                        .set(
                                "scenarios",
                                Json.array(
                                        views.listed(),
                                        view -> Json.object()
                                                .put("id", view.id())
                                                .put(
                                                        "name",
                                                        view.study().scenario().name()))));
    }

    private void summary(Context request) {
        View view = view(request);
        CoverageSummary summary = view.summary();
        ObjectNode json =
                ResultJson.summary(view.study().scenario(), view.study().grid(), summary);
        send(request, withNotices(json, summary.notices()));
    }

    private void point(Context request) {
        Study study = view(request).study();
        LatLon place = new LatLon(degrees(request, "lat"), degrees(request, "lon"));
        PointReport report = PointReport.at(study, List.of(place), monteCarlo(request), Progress.NONE);
        send(request, withNotices(ResultJson.points(study.scenario(), report), report.notices()));
    }

    private static Optional<MonteCarlo> monteCarlo(Context request) {
        String draws = request.queryParam("monte_carlo");
        String seed = request.queryParam("seed");
        if (draws == null && seed == null) {
            return Optional.empty();
        }
        if (draws == null || !draws.matches("[1-9]\\d{0,8}") || Integer.parseInt(draws) > MonteCarlo.MAX_DRAWS) {
            throw new BadRequestResponse(
                    "Give 'monte_carlo' as a number of draws, from 1 to " + MonteCarlo.MAX_DRAWS + ".");
        }
        try {
            return Optional.of(new MonteCarlo(Integer.parseInt(draws), seed == null ? 1 : Long.parseLong(seed)));
        } catch (NumberFormatException e) {
            throw new BadRequestResponse("Give 'seed' as a whole number.");
        }
    }

    static double degrees(Context request, String name) {
        String text = Objects.requireNonNullElse(request.queryParam(name), "");
        if (!text.matches("[-+]?\\d{1,3}(\\.\\d*)?([eE]-\\d+)?")) {
            throw new BadRequestResponse("Give '" + name + "' in decimal degrees, such as lat=-22.9&lon=-47.06.");
        }
        return Double.parseDouble(text);
    }

    private void file(Context request) {
        View view = view(request);
        request.contentType("application/yaml; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"" + view.id() + ".yaml\"")
                .result(view.yaml().getBytes(StandardCharsets.UTF_8));
    }

    private void tile(Context request) {
        View view = view(request);
        String layer = request.pathParam("layer");
        TileAddress tile = address(request);
        byte[] png = layer.equals("hillshade")
                ? view.hillshade().png(tile)
                : view.layers()
                        .filter(layers -> layers.palettes().containsKey(layer))
                        .orElseThrow(() -> new NotFoundResponse("This scenario has no layer '" + layer + "'."))
                        .png(layer, tile);
        request.contentType("image/png")
                .header("Sfnplan-Terrain", view.study().terrain().isStandIn() ? "stand-in" : "real")
                .result(png);
    }

    static TileAddress address(Context request) {
        TileAddress tile = new TileAddress(whole(request, "z"), whole(request, "x"), whole(request, "y"));
        if (!tile.exists()) {
            throw new NotFoundResponse("There is no such tile. Zooms run from 0 to " + TileAddress.MAX_ZOOM + ".");
        }
        return tile;
    }

    /** −1, which no tile has, if it is not a number. */
    private static int whole(Context request, String name) {
        String text = request.pathParam(name);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    }

    private void optimize(Context request) {
        Study study = view(request).study();
        Optimizer.of(study.scenario());
        Job job = jobs.submit(study, seed(request.body()))
                .orElseThrow(() -> new TooManyRequestsResponse(
                        Jobs.MAX_UNFINISHED + " optimizations are waiting already. Cancel one, or try again later."));
        send(request.status(HttpStatus.ACCEPTED).header("Location", "/api/jobs/" + job.id()), describe(job));
    }

    private static long seed(String body) {
        String usage = "The body must be empty, or JSON such as {\"seed\": 1} with a whole number.";
        try {
            JsonNode json = Json.parse(body.isBlank() ? "{}" : body);
            if (json.isObject() && json.isEmpty()) {
                return 1;
            }
            if (json.size() == 1
                    && json.path("seed").isIntegralNumber()
                    && json.path("seed").canConvertToLong()) {
                return json.path("seed").asLong();
            }
            throw new BadRequestResponse(usage);
        } catch (JsonProcessingException e) {
            throw new BadRequestResponse(usage);
        }
    }

    private void cancel(Context request) {
        Job job = job(request);
        job.cancel();
        send(request, describe(job));
    }

    private static ObjectNode describe(Job job) {
        Job.Status status = job.status();
        ObjectNode json = Json.object()
                .put("id", job.id())
                .put("state", Keys.of(status.state()))
                .put("error", status.error())
                .putNull("front");
        json.putObject("progress")
                .put("phase", status.phase())
                .put("done", status.done())
                .put("total", status.total());
        Front front = status.front();
        if (front != null) {
            ObjectNode found = ResultJson.front(
                    job.study().scenario(), front, i -> status.ended() ? Views.solutionId(job, i) : null);
            json.set("front", withNotices(found, front.notices()));
        }
        return json;
    }

    /** The warnings again, in both of the client's languages. */
    private static ObjectNode withNotices(ObjectNode json, List<Notice> notices) {
        return json.set("notices", Json.of(notices));
    }

    private View view(Context request) {
        return views.get(request.pathParam("id"));
    }

    private Job job(Context request) {
        String id = request.pathParam("id");
        return jobs.find(id).orElseThrow(() -> new NotFoundResponse("There is no job '" + id + "'."));
    }

    static void send(Context request, JsonNode json) {
        request.contentType("application/json").result(json.toString().getBytes(StandardCharsets.UTF_8));
    }
}
