package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that describe a raster from beside it: the same name with another ending. */
final class Sidecars {
    private static final List<String> ENDINGS = List.of("prj", "hdr");

    private Sidecars() {}

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** In lower case, with no dot. */
    static String ending(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    static Optional<Path> find(Path file, String ending) {
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(spelling -> file.resolveSibling(stem(file) + "." + spelling))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static List<Path> of(Path file) {
        return ENDINGS.stream().flatMap(ending -> find(file, ending).stream()).toList();
    }

    /** Changes whenever the file or a sidecar does. */
    static String versionWith(Path file) throws IOException {
        return versionWith(file, of(file));
    }

    static String versionWith(Path file, List<Path> sidecars) throws IOException {
        StringBuilder version = new StringBuilder(HeightSource.versionOf(file));
        for (Path sidecar : sidecars) {
            version.append('|').append(HeightSource.versionOf(sidecar));
        }
        return version.toString();
    }

    static boolean isOne(String name) {
        return ENDINGS.contains(ending(name));
    }
}
