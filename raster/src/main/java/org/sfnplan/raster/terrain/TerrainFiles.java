package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sfnplan.raster.InputException;

/** Finds the terrain files among what the user named. */
final class TerrainFiles {
    private static final int MAX_FOLDER_DEPTH = 3;

    private TerrainFiles() {}

    static List<HeightSource> in(Path path) {
        try (Stream<Path> walk = Files.walk(path, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            if (!Files.isDirectory(path)) {
                return List.of(source(path)
                        .orElseThrow(() -> new InputException(
                                path + ": terrain must be a GeoTIFF (.tif) or an SRTM tile (.hgt), or a folder of"
                                        + " them. Unzip or convert it first.")));
            }
            return walk.filter(Files::isRegularFile)
                    // Such as the "._" companions that macOS leaves on shared disks.
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .flatMap(file -> source(file).stream())
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("read", path, new IOException(e.getMessage(), e));
        }
    }

    private static Optional<HeightSource> source(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".hgt")) {
            return Optional.of(new HgtFile(file));
        }
        return name.endsWith(".tif") || name.endsWith(".tiff") ? Optional.of(new GeoTiffFile(file)) : Optional.empty();
    }
}
