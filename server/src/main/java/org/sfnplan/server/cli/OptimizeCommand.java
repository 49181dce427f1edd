package org.sfnplan.server.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.sfnplan.planning.optimize.Optimizer;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.raster.Numbers;
import org.sfnplan.server.export.FrontFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "optimize", description = "Find the best trade-offs among a scenario's candidate sites.")
final class OptimizeCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file, YAML or JSON.")
    private Path scenario;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same front (default: 1).")
    private long seed = 1;

    @Override
    public void run() {
        Study study = main.study(scenario);
        Optimizer.of(study.scenario());
        FrontFiles files = new FrontFiles(out);
        main.print(files.write(study.scenario(), Optimizer.run(study, seed, main.progress())), this::forPeople);
    }

    private String forPeople(JsonNode front) {
        TextTable table = new TextTable(
                "Scenario", "Cost", "Coverage %", "Protected %", "Safe exposure %", "Transmitters", "Feasible");
        for (JsonNode solution : front.path("solutions")) {
            table.row(
                    solution.path("scenario").asText(),
                    Numbers.plain(solution.path("cost").asDouble()),
                    TextTable.percent(solution.path("coverage_percent")),
                    front.path("protected_points").asInt() == 0
                            ? "-"
                            : TextTable.percent(solution.path("protected_percent")),
                    TextTable.percent(solution.path("safe_exposure_percent")),
                    solution.path("transmitter_count").asText(),
                    solution.path("feasible").asBoolean() ? "yes" : "NO");
        }
        return Report.heading(front)
                + table.render("")
                + "\n%s evaluations over %s test points in %s s. Results: %s\n"
                        .formatted(
                                front.path("evaluations"),
                                front.path("test_points"),
                                TextTable.number(front.path("seconds"), 1),
                                out)
                + Report.defaults(front);
    }
}
