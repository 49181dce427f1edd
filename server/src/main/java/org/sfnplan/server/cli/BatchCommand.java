package org.sfnplan.server.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sfnplan.server.batch.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "batch",
        description = "Run a folder of scenarios, and merge their figures. It resumes where it stopped.")
final class BatchCommand implements Callable<Integer> {
    private static final int SOME_FAILED = 2;

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "FOLDER", description = "The folder of scenario files.")
    private Path folder;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(names = "--task", description = "coverage, optimize, or auto (the default): optimize where a scenario can.")
    private Batch.Task task = Batch.Task.AUTO;

    @Option(names = "--seed", paramLabel = "N", description = "For the optimizations (default: 1).")
    private long seed = 1;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run on this Spark master, such as spark://host:7077.")
    private @Nullable String master;

    @Override
    public Integer call() {
        JsonNode result = new Batch(main.workspace(64L << 20), folder, out, task, seed)
                .run(Optional.ofNullable(master), main.progress());
        main.print(result, this::forPeople);
        return result.path("failed").asInt() == 0 ? 0 : SOME_FAILED;
    }

    private String forPeople(JsonNode result) {
        TextTable table = new TextTable("Scenario", "Task", "Coverage %", "Of", "Cost", "Warnings");
        for (JsonNode row : result.path("scenarios")) {
            table.row(
                    row.path("scenario").asText(),
                    row.path("task").asText("FAILED"),
                    row.has("coverage_percent") ? TextTable.percent(row.path("coverage_percent")) : "-",
                    row.path("coverage_by").asText("-"),
                    TextTable.number(row.path("cost"), 0),
                    String.valueOf(row.path("warnings").size()));
        }
        return table.render("")
                + "\n%s done and %s failed; %s were run now. Results: %s\n"
                        .formatted(result.path("done"), result.path("failed"), result.path("computed"), out);
    }
}
