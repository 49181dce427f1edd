package org.sfnplan.server.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.zip.GZIPOutputStream;
import org.sfnplan.raster.testing.Needs;

/** Stands in for Copernicus and IBGE on this machine. It answers 404 to whatever it was not given. */
public final class Mirror implements AutoCloseable {
    public enum Fault {
        BUSY,
        FORBIDDEN,
        CUT_SHORT,
        LOGIN_PAGE,
        /** Trickles until the other side hangs up. */
        SLOW
    }

    private static final Map<String, byte[]> TILES = new ConcurrentHashMap<>();

    public final Map<String, byte[]> files = new ConcurrentHashMap<>();
    /** What the next requests get instead. */
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    public final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    public Mirror() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.setExecutor(Executors.newVirtualThreadPerTaskExecutor());
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public Map<String, String> environment(Path home) {
        return Map.of(
                "SFNPLAN_HOME", home.toString(), "SFNPLAN_COPERNICUS_URL", url(), "SFNPLAN_IBGE_URL", url() + "/");
    }

    /** Of a tile in the south-west of the globe; {@code tenths} is 30 for 90 m and 10 for 30 m. */
    public static String name(int tenths, int south, int west) {
        return String.format(Locale.ROOT, "Copernicus_DSM_COG_%d_S%02d_00_W%03d_00_DEM", tenths, -south, -west);
    }

    public static String path(String name) {
        return "/" + name + "/" + name + ".tif";
    }

    /** Level ground at 432.5 m, laid out and compressed as the published 90 m tiles are. */
    public Mirror land(int tenths, int south, int west) throws IOException {
        String key = south + "," + west;
        if (!TILES.containsKey(key)) {
            Path file = Files.createTempFile("tile", ".tif");
            double half = 0.5 / 1200;
            Needs.gdal(
                    "gdal_create",
                    "-outsize",
                    1200,
                    1200,
                    "-ot",
                    "Float32",
                    "-burn",
                    432.5,
                    "-a_srs",
                    "EPSG:4326",
                    "-a_ullr",
                    west - half,
                    south + 1 + half,
                    west + 1 - half,
                    south + half,
                    "-mo",
                    "AREA_OR_POINT=Point",
                    "-co",
                    "TILED=YES",
                    "-co",
                    "BLOCKXSIZE=2048",
                    "-co",
                    "BLOCKYSIZE=2048",
                    "-co",
                    "COMPRESS=DEFLATE",
                    "-co",
                    "PREDICTOR=3",
                    file);
            TILES.put(key, Files.readAllBytes(file));
            Files.delete(file);
        }
        files.put(path(name(tenths, south, west)), TILES.get(key));
        return this;
    }

    public Mirror campinas() throws IOException {
        return land(30, -23, -48).land(30, -23, -47).land(30, -24, -48).land(30, -24, -47);
    }

    public void listing(String... names) {
        text("/tileList.txt", String.join("\r\n", names));
    }

    public void text(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The microregion 35032 as two squares, and the second alone as the municipality 3536505. */
    public Mirror ibge() throws IOException {
        String feature = "{\"type\":\"Feature\",\"properties\":{\"codarea\":\"%s\"},\"geometry\":{\"type\":\"Polygon\","
                + "\"coordinates\":[[[-47.6,%2$s],[-47.5,%2$s],[-47.5,-22.5],[-47.6,-22.5],[-47.6,%2$s]]]}}";
        String south = feature.formatted("3509502", "-22.6");
        String north = feature.formatted("3536505", "-22.4");
        String collection = "{\"type\":\"FeatureCollection\",\"features\":[%s]}";
        String query = "?formato=application/vnd.geo+json&qualidade=maxima";
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(collection.formatted(south + "," + north).getBytes(StandardCharsets.UTF_8));
        }
        files.put("/api/v3/malhas/microrregioes/35032" + query + "&intrarregiao=municipio", packed.toByteArray());
        text("/api/v3/malhas/municipios/3536505" + query, collection.formatted(north));
        String town = "{\"id\":%d,\"nome\":\"%s\",\"microrregiao\":{\"id\":35032,\"nome\":\"Campinas\"}}";
        String paulinia = String.format(Locale.ROOT, town, 3536505, "Paulínia");
        text(
                "/api/v1/localidades/microrregioes/35032/municipios",
                "[" + paulinia + "," + String.format(Locale.ROOT, town, 3509502, "Campinas") + "]");
        text("/api/v1/localidades/municipios/3536505", paulinia);
        text("/api/v1/localidades/microrregioes/99999/municipios", "[]");
        return this;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            byte[] body = files.get(exchange.getRequestURI().toString());
            Fault fault = faults.poll();
            if (fault == Fault.LOGIN_PAGE) {
                body = "<html>Log in to use this network</html>".getBytes(StandardCharsets.UTF_8);
            }
            if (fault == Fault.BUSY || fault == Fault.FORBIDDEN || body == null) {
                exchange.sendResponseHeaders(fault == Fault.BUSY ? 503 : fault == Fault.FORBIDDEN ? 403 : 404, -1);
                return;
            }
            exchange.sendResponseHeaders(200, body.length);
            for (int i = 0; fault == Fault.SLOW && i < body.length; i++) {
                exchange.getResponseBody().write(body[i]);
                exchange.getResponseBody().flush();
                java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            }
            exchange.getResponseBody().write(body, 0, fault == Fault.CUT_SHORT ? body.length / 2 : body.length);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
