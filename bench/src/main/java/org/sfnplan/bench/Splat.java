package org.sfnplan.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.util.ListStatistics;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.io.AtomicFile;

/** Debian's SPLAT! on the one-transmitter case. Its terrain is converted first, and that is not timed. */
final class Splat {
    private static final int RUNS = 3;

    private Splat() {}

    static Timing run() throws IOException, InterruptedException {
        Path folder = Cases.scratch().resolve("splat");
        // SPLAT! counts longitudes westward.
        AtomicFile.write(
                folder.resolve("tx.qth"),
                "tx\n%s\n%s\n%dm\n".formatted(Cases.SITE.lat(), -Cases.SITE.lon(), Cases.MAST_M));
        // Average ground, standard refraction, a temperate climate, horizontal polarization, 50 % and 50 %.
        AtomicFile.write(
                folder.resolve("tx.lrp"), "15\n0.005\n301\n%d\n5\n0\n0.5\n0.5\n".formatted(Cases.FREQUENCY_MHZ));
        try (DirectoryStream<Path> tiles = Files.newDirectoryStream(Cases.terrain(), "*.hgt")) {
            for (Path tile : tiles) {
                execute(folder, List.of("srtm2sdf", "-d", "/dev/null", tile.toString()));
            }
        }
        // The older ITM is the quicker of its two models.
        String command = "splat -t tx.qth -L 10 -R " + Cases.RADIUS_KM + " -metric -olditm -ngs -N -o map.ppm";
        ListStatistics seconds = new ListStatistics();
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            execute(folder, List.of(command.split(" ")));
            seconds.addValue((System.nanoTime() - start) / 1e9);
        }
        if (Files.readString(folder.resolve("log.txt"), StandardCharsets.ISO_8859_1)
                .contains("sea-level")) {
            throw new InputException("SPLAT! ran without some of its terrain. See " + folder.resolve("log.txt") + ".");
        }
        return Timing.of(seconds);
    }

    private static void execute(Path folder, List<String> command) throws InterruptedException {
        Path log = folder.resolve("log.txt");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (process.waitFor() != 0) {
                throw new InputException(command.getFirst() + " failed. See " + log + ".");
            }
        } catch (IOException e) {
            throw new InputException(command.getFirst() + " was not found. Install SPLAT!: apt install splat", e);
        }
    }
}
