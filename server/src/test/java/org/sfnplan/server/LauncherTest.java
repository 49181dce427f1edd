package org.sfnplan.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.raster.testing.Needs;

/** Runs a copy of the launcher, with nothing built, on a PATH that lacks one tool or another. */
class LauncherTest {
    @TempDir
    Path clone;

    private Path bin;

    @BeforeEach
    void copyTheLauncher() throws IOException {
        bin = Files.createDirectory(clone.resolve("bin"));
        Files.createDirectory(clone.resolve(".mvn"));
        for (String file : List.of("sfnplan", ".mvn/launch.sh", ".mvn/java.sh")) {
            Files.copy(Needs.projectFile(file), clone.resolve(file));
        }
        for (String tool : List.of("dirname", "sed", "readlink", "grep", "find", "mkdir", "tail")) {
            tool(tool, "PATH='" + System.getenv("PATH") + "'; exec " + tool + " \"$@\"");
        }
    }

    @Test
    void saysToInstallMaven() throws Exception {
        assertThat(failure()).contains("Install Maven").hasLineCount(1);
    }

    @Test
    void saysToInstallNode() throws Exception {
        tool("mvn", "exit 0");
        assertThat(failure()).contains("Install Node.js").hasLineCount(1);
    }

    @Test
    void saysThatNodeIsTooOld() throws Exception {
        tool("mvn", "exit 0");
        tool("npm", "exit 0");
        tool("node", "[ \"$1\" = --version ] && echo v18.0.0");
        assertThat(failure()).contains("v18.0.0 is too old").hasLineCount(1);
    }

    @Test
    void showsWhyTheBuildFailed() throws Exception {
        tool("mvn", "echo '[ERROR] the disk is full'; exit 1");
        tool("npm", "exit 0");
        tool("node", "exit 0");
        assertThat(failure()).contains("the disk is full", "build.log");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private String failure() throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder("/bin/bash", clone.resolve("sfnplan").toString(), "--version");
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", bin.toString(), "JAVA_HOME", System.getProperty("java.home")));
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(1);
        return output;
    }
}
