package org.sfnplan.server.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/** Tuned delays, for people. */
final class DelayReport {
    private DelayReport() {}

    static String of(JsonNode result, Path out) {
        TextTable table = new TextTable("Transmitter", "Was µs", "Delay µs");
        for (JsonNode delay : result.path("delays")) {
            table.row(
                    delay.path("name").asText()
                            + (delay.hasNonNull("donor")
                                    ? " (follows " + delay.path("donor").asText() + ")"
                                    : ""),
                    TextTable.number(delay.path("before_us"), 1),
                    TextTable.number(delay.path("delay_us"), 1));
        }
        return Report.heading(result)
                + table.render("")
                + "\nCovered %s, on the full grid: %s %% before, %s %% after.%s\nResults: %s\n"
                        .formatted(
                                result.path("coverage_by").asText(),
                                TextTable.percent(result.path("coverage_before_percent")),
                                TextTable.percent(result.path("coverage_after_percent")),
                                result.path("improved").asBoolean() ? "" : " No better delays were found.",
                                out)
                + Report.defaults(result);
    }
}
