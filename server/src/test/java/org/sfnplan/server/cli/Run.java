package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.sfnplan.server.export.Json;

/** One run of the command line, inside the test's process. */
record Run(int exit, String out, String err) {
    /** With a workspace, and so an empty terrain library, inside {@code folder}. */
    static Run in(Path folder, Object... arguments) {
        return with(Map.of("SFNPLAN_HOME", folder.resolve("home").toString()), arguments);
    }

    static Run with(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                environment,
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    Run succeeded() {
        assertThat(exit).as(err).isZero();
        assertThat(out + err).doesNotContain("NaN", "Infinity", "\tat ");
        return this;
    }

    JsonNode json() throws IOException {
        return Json.parse(succeeded().out);
    }

    void refused(String... words) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("sfnplan: ").hasLineCount(1).contains(words).doesNotContain("NaN", "Exception");
    }
}
