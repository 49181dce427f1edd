package org.sfnplan.server.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.staticfiles.Location;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfnplan.planning.sfn.Workspace;
import org.sfnplan.raster.InputException;
import org.sfnplan.server.export.Json;
import org.sfnplan.server.jobs.Jobs;

/** The one process that serves the client and the API. */
public final class Server implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Server.class.getName());

    private final Jobs jobs = new Jobs();
    private final InetAddress address;
    private final Routes routes;
    private final Javalin javalin;

    private Server(Workspace workspace, List<Path> scenarios, InetAddress address, int port) {
        this.address = address;
        routes = new Routes(new Views(workspace, scenarios, jobs), jobs);
        javalin = Javalin.create(this::configure).start(address.getHostAddress(), port);
    }

    public static Server start(Workspace workspace, List<Path> scenarios, String host, int port) {
        InetAddress address;
        // Tried first, as Jetty would log a stack trace, and only after the terrain has been read.
        try (ServerSocket probe = new ServerSocket()) {
            address = InetAddress.getByName(host);
            probe.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw new InputException(
                    "Cannot listen on " + host + ", port " + port + ": " + e.getMessage()
                            + ". Choose another with --port or --host.",
                    e);
        }
        return new Server(workspace, scenarios, address, port);
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.staticFiles.add("/client", Location.CLASSPATH);
        config.routes.before(new Guard(isLoopback())::check);
        routes.all().forEach(route -> config.routes.addHttpHandler(route.method(), route.path(), route.handler()));
        config.routes.exception(
                InputException.class,
                (e, request) -> problem(request, HttpStatus.UNPROCESSABLE_CONTENT, e.getMessage()));
        config.routes.exception(
                HttpResponseException.class,
                (e, request) -> problem(request, HttpStatus.forStatus(e.getStatus()), e.getMessage()));
        config.routes.exception(Exception.class, (e, request) -> {
            LOG.log(System.Logger.Level.ERROR, "A request failed", e);
            problem(request, HttpStatus.INTERNAL_SERVER_ERROR, "The server failed. Its log has the cause.");
        });
    }

    /** RFC 9457. */
    private static void problem(Context request, HttpStatus status, @Nullable String detail) {
        ObjectNode json = Json.object()
                .put("title", status.getMessage())
                .put("status", status.getCode())
                .put("detail", detail);
        request.status(status)
                .contentType("application/problem+json")
                .result(json.toString().getBytes(StandardCharsets.UTF_8));
    }

    List<Routes.Route> routes() {
        return routes.all();
    }

    public boolean isLoopback() {
        return address.isLoopbackAddress();
    }

    public String url() {
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        if (host.contains(":")) {
            host = isLoopback() ? "[::1]" : "[" + host + "]";
        }
        return "http://" + host + ":" + javalin.port();
    }

    @Override
    public void close() {
        jobs.close();
        javalin.stop();
    }
}
