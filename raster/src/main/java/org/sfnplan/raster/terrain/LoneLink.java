package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A link to a file from an otherwise empty folder. GeoTools opens whatever lies beside a GeoTIFF (.prj, .ovr, .msk,
 * .aux.xml), lets it overrule the file, and has no switch for that.
 */
final class LoneLink implements AutoCloseable {
    private final Path folder;
    private final Path link;

    LoneLink(Path file) throws IOException {
        folder = Files.createTempDirectory("sfnplan");
        link = folder.resolve("alone.tif");
        try {
            Files.createSymbolicLink(link, file.toAbsolutePath());
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            Files.copy(file, link);
        }
    }

    Path path() {
        return link;
    }

    @Override
    public void close() throws IOException {
        Files.delete(link);
        Files.delete(folder);
    }
}
