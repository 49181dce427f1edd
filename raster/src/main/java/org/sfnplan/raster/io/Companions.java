package org.sfnplan.raster.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that may be read beside the one named, as they share its stem: a .dbf, a .prj, a pattern's other cut. */
public final class Companions {
    private static final List<String> ENDINGS = List.of(".az", ".el", ".dbf", ".shx", ".prj", ".cpg", ".hdr", ".tfw");

    private Companions() {}

    /** Those that exist, without the file itself. */
    public static List<Path> of(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("(?i).*\\.(hgt|csv|xlsx|zip|ya?ml|(geo)?json)")) {
            return List.of();
        }
        String stem = FeatureFile.stem(name);
        Stream<Path> beside = ENDINGS.stream()
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                .filter(ending -> !name.equalsIgnoreCase(stem + ending))
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::exists);
        return Stream.concat(beside, new FeatureFile(file).files().stream().skip(1))
                .distinct()
                .toList();
    }
}
