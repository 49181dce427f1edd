package org.sfnplan.server.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.sfnplan.planning.sfn.Workspace;
import org.sfnplan.raster.InputException;
import org.sfnplan.server.Product;
import org.sfnplan.server.api.Server;
import org.sfnplan.server.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "serve", description = "Start the server, with the map at / and the API under /api.")
final class ServeCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "SCENARIO", description = "Scenario files to show, before the examples.")
    private List<Path> scenarios = new ArrayList<>();

    @Option(names = "--port", description = "The port (default: 8080; 0 takes a free one).")
    private int port = 8080;

    @Option(names = "--host", description = "The address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65535) {
            throw new InputException("--port must be from 0 to 65535, but is " + port + ".");
        }
        Workspace workspace = main.workspace(Runtime.getRuntime().maxMemory() / 3);
        List<Path> files =
                Stream.concat(scenarios.stream(), Product.examples().stream()).toList();
        Server server = Server.start(workspace, files, host, port);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        ObjectNode started = Json.object().put("url", server.url());
        if (!server.isLoopback()) {
            started.putArray("warnings").add("Anyone who can reach " + host + " can use this server: it has no login.");
        }
        main.print(started, json -> "sfnplan is ready at " + server.url() + "  (Ctrl+C stops it)\n");
        new CountDownLatch(1).await();
        return 0;
    }
}
