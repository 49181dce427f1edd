package org.sfnplan.server.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sfnplan.raster.io.AtomicFile;
import org.sfnplan.server.download.Ibge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "area", description = "Download a service area from IBGE.")
final class AreaCommand {
    @ParentCommand
    private Main main;

    @Command(name = "download", description = "Fetch a microregion or a municipality as GeoJSON.")
    void download(
            @Parameters(
                            paramLabel = "CODE",
                            description = "IBGE's code: 5 digits for a microregion, 7 for a municipality.")
                    String code,
            @Option(
                            names = "--out",
                            paramLabel = "FILE",
                            description = "The file, or a folder for it (default: NAME-CODE.geojson here).")
                    @Nullable
                    Path out,
            @Option(
                            names = "--base-url",
                            paramLabel = "URL",
                            description = "A mirror (default: SFNPLAN_IBGE_URL, or IBGE).")
                    @Nullable
                    String base) {
        try (Interruption progress = new Interruption(main.progress())) {
            Ibge.Outline outline = new Ibge(main.addresses().withIbge(base)).download(code, progress);
            Path file = out == null
                    ? Path.of(outline.fileName())
                    : Files.isDirectory(out) ? out.resolve(outline.fileName()) : out;
            AtomicFile.write(file, outline.geoJson());
            main.print(
                    outline.toJson().put("file", file.toString()),
                    json -> outline.name() + " (" + code + "): " + String.join(", ", outline.municipalities())
                            + "\nWritten to " + file + ". Name it as a scenario's 'area'.\n");
        }
    }
}
