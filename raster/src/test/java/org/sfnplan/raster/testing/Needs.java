package org.sfnplan.raster.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. Where it is absent the test is skipped, except in CI, where it fails. */
public final class Needs {
    private Needs() {}

    /** A file or folder of the reference data, such as "terrain/campinas". */
    public static Path reference(String name) {
        Path path = Path.of(System.getenv().getOrDefault("SFNPLAN_REFERENCE", "/absent"))
                .resolve(name);
        require(Files.exists(path), "it needs " + name + " from the reference data: set SFNPLAN_REFERENCE");
        return path;
    }

    /** Runs one of GDAL's programs, and returns what it printed. */
    public static String gdal(String program, Object... arguments) {
        require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                "it needs " + program + ": install gdal-bin");
        return run(program, arguments);
    }

    private static String run(String program, Object... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(program), Arrays.stream(arguments).map(String::valueOf))
                .toList();
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as("%s printed: %s", command, output).isZero();
            return output;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command + " did not run", e);
        }
    }

    /** Runs the system's Python, which must have the module that an apt package brings. */
    public static String python(String module, String aptPackage, Object... arguments) {
        require(
                Files.exists(Path.of("/usr/lib/python3/dist-packages", module)),
                "it needs Python's " + module + ": install " + aptPackage);
        return run("/usr/bin/python3", arguments);
    }

    /** A file of this repository, such as "data/campinas.yaml". */
    public static Path projectFile(String name) {
        return Path.of(System.getProperty("sfnplan.root")).resolve(name).normalize();
    }

    private static void require(boolean present, String reason) {
        if (System.getenv("CI") != null) {
            assertThat(present)
                    .as("No test may be skipped in CI, but %s", reason)
                    .isTrue();
        }
        Assumptions.assumeTrue(present, reason);
    }
}
