package org.sfnplan.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.openjdk.jmh.util.ListStatistics;
import org.sfnplan.planning.scenario.ScenarioDocument;
import org.sfnplan.planning.sfn.Workspace;
import org.sfnplan.propagation.field.LossCache;
import org.sfnplan.raster.Workers;
import org.sfnplan.server.api.Server;
import org.sfnplan.server.export.Json;

/** The Campinas example's five transmitters over IBGE's microregion at 90 m, edited and panned through HTTP. */
final class EditingBenchmark {
    /** The closest zoom at which a screen of 1366 × 768 holds about all of the area. */
    private static final int ZOOM = 10;

    private static final int WARM_UPS = 40;
    private static final int EDITS = 15;
    private static final int CLIENTS = 20;
    /** A browser asks for this many tiles at a time. */
    private static final Workers BROWSER = new Workers(6);

    private final HttpClient http;
    private final String url;
    private JsonNode project = Json.object();

    private EditingBenchmark(HttpClient http, String url) {
        this.http = http;
        this.url = url;
    }

    static void run(Timing splat, Duration panning) throws IOException {
        Workspace workspace = new Workspace(
                Cases.scratch(),
                List.of(Cases.terrain()),
                new LossCache(Runtime.getRuntime().maxMemory() / 3),
                Workers.allCores());
        try (Server server = Server.start(workspace, List.of(), "127.0.0.1", 0);
                HttpClient http = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build()) {
            EditingBenchmark bench = new EditingBenchmark(http, server.url());
            bench.create();
            System.out.printf(
                    "%nFrom an edit to the last of %d tiles, through HTTP, on %d threads: the median, and the slowest%n",
                    screen("", ZOOM, 0, 0).size(), workspace.workers().threads());
            bench.time("power", splat, 20, (site, i) -> site.put("erp_kw", 4 + i / 4.0));
            bench.time("delay", splat, 20, (site, i) -> site.put("delay_us", 1 + i));
            bench.time("moved site", splat, 8, (site, i) -> site.put("lat", -22.9 + i / 1000.0));
            bench.pan(panning);
            bench.call("DELETE", bench.path(), "");
        }
    }

    private void create() throws IOException {
        project = json("POST", "/api/projects", "{\"name\": \"bench\"}");
        Path area = Cases.terrain().resolve("../../ibge/microrregiao_campinas.geojson");
        project = json("PUT", path() + "/files/area.geojson", Files.readString(area));
        ObjectNode scenario =
                ScenarioDocument.parse(Path.of(System.getProperty("sfnplan.root"), "data", "campinas.yaml"));
        scenario.put("area", "area.geojson").remove("example");
        scenario.withObjectProperty("optimize").put("evaluations", 10_000_000);
        save(scenario);
    }

    private void time(String edit, Timing splat, int share, ObjIntConsumer<ObjectNode> change) throws IOException {
        ListStatistics seconds = new ListStatistics();
        Duration processor = Duration.ZERO;
        for (int i = 0; i < WARM_UPS + EDITS; i++) {
            JsonNode scenario = project.path("scenario");
            change.accept((ObjectNode) scenario.at("/transmitters/0"), i);
            Duration before = processorTime();
            long start = System.nanoTime();
            save(scenario);
            List<String> tiles =
                    screen(json("GET", view(), "").at("/layers/0/tiles").asText(), ZOOM, 0, 0);
            BROWSER.forEach(tiles.size(), t -> call("GET", tiles.get(t), ""));
            if (i >= WARM_UPS) {
                seconds.addValue((System.nanoTime() - start) / 1e9);
                processor = processor.plus(processorTime().minus(before));
            }
        }
        Timing timing = new Timing(seconds.getPercentile(50), seconds.getMax());
        double ratio = splat.seconds() / timing.seconds();
        System.out.printf(
                Locale.ROOT,
                "  %-12s %s, %.3f s of processor, 1/%.0f of SPLAT!'s run%s%n",
                edit,
                timing,
                processor.toMillis() / 1000.0 / EDITS,
                Math.floor(ratio),
                Bench.verdict("at most 1/" + share, ratio >= share));
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    /** Each client takes a new zoom, layer and place as soon as its screen is full, and keeps no tiles. */
    private void pan(Duration length) throws IOException {
        List<String> layers = json("GET", view(), "").path("layers").findValuesAsText("tiles");
        String job = "/api/jobs/"
                + json("POST", view() + "/optimizations", "").path("id").asText();
        ListStatistics seconds = new ListStatistics();
        AtomicInteger errors = new AtomicInteger();
        long end = System.nanoTime() + length.toNanos();
        new Workers(CLIENTS).forEach(CLIENTS, client -> {
            Random random = new Random(client);
            while (System.nanoTime() < end) {
                List<String> tiles = screen(
                        layers.get(random.nextInt(layers.size())),
                        ZOOM + random.nextInt(5),
                        random.nextDouble(-0.2, 0.2),
                        random.nextDouble(-0.2, 0.2));
                BROWSER.forEach(tiles.size(), t -> {
                    long start = System.nanoTime();
                    try {
                        call("GET", tiles.get(t), "");
                    } catch (IllegalStateException e) {
                        errors.incrementAndGet();
                    }
                    synchronized (seconds) {
                        seconds.addValue((System.nanoTime() - start) / 1e9);
                    }
                });
            }
        });
        String state = json("GET", job, "").path("state").asText();
        System.out.printf(
                Locale.ROOT,
                "%n%d clients panning for %d s, with the optimization %s at the end%n  %,d tiles: median %.3f s, 95th percentile %.3f s; %d errors%s%n",
                CLIENTS,
                length.toSeconds(),
                state,
                seconds.getN(),
                seconds.getPercentile(50),
                seconds.getPercentile(95),
                errors.get(),
                Bench.verdict("none", errors.get() == 0 && state.equals("running")));
    }

    /** The tiles of a screen whose centre is some degrees off the area's. */
    private static List<String> screen(String template, int zoom, double northDeg, double eastDeg) {
        double sine = Math.sin(Math.toRadians(-22.86 + northDeg));
        int x = (int) ((-47.16 + eastDeg + 180) / 360 * (256 << zoom));
        int y = (int) ((0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)) * (256 << zoom));
        List<String> tiles = new ArrayList<>();
        for (int row = (y - 384) / 256; row <= (y + 383) / 256; row++) {
            for (int column = (x - 683) / 256; column <= (x + 682) / 256; column++) {
                tiles.add(template.replace("{z}/{x}/{y}", zoom + "/" + column + "/" + row));
            }
        }
        return tiles;
    }

    private String path() {
        return "/api/projects/" + project.path("id").asText();
    }

    private String view() {
        return "/api/scenarios/" + project.path("view").asText();
    }

    private void save(JsonNode scenario) throws IOException {
        project = json(
                "PUT",
                path(),
                Json.object()
                        .put("revision", project.path("revision").asLong())
                        .set("scenario", scenario)
                        .toString());
        if (!project.path("problems").isEmpty()) {
            throw new IllegalStateException(project.path("problems").toString());
        }
    }

    private JsonNode json(String method, String path, String body) throws IOException {
        return Json.parse(new String(call(method, path, body), StandardCharsets.UTF_8));
    }

    private byte[] call(String method, String path, String body) {
        try {
            HttpResponse<byte[]> answer = http.send(
                    HttpRequest.newBuilder(URI.create(url + path))
                            .method(method, HttpRequest.BodyPublishers.ofString(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            if (answer.statusCode() >= 300) {
                throw new IllegalStateException(path + ": " + new String(answer.body(), StandardCharsets.UTF_8));
            }
            return answer.body();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(path, e);
        }
    }
}
