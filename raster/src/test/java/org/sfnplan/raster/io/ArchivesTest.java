package org.sfnplan.raster.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    @TempDir
    Path folder;

    private Path zip(Charset names, int size, String... entries) throws IOException {
        Path file = folder.resolve("a.zip");
        try (ZipOutputStream out =
                new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(file)), names)) {
            for (String name : entries) {
                out.putNextEntry(new ZipEntry(name));
                out.write(new byte[size]);
            }
        }
        return file;
    }

    @Test
    void unpacksWhatWindowsAndMacsWrite() throws IOException {
        Path file = zip(Charset.forName("IBM850"), 3, "mapas\\São.shp", "__MACOSX/._b", "./b");
        Path out = folder.resolve("out");
        assertThat(Archives.open(file, 100)).satisfies(zip -> {
            assertThat(zip.names()).containsExactly("mapas/São.shp", "b");
            zip.close();
        });
        assertThat(Archives.unzip(zip(StandardCharsets.UTF_8, 3, "a/b"), out, 100))
                .containsExactly(out.resolve("a/b"));
        assertThat(out.resolve("a/b")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "a/../../x", "/x", "..\\x", "C:\\x", "a/.. /x"})
    void pathsCannotLeave(String name) throws IOException {
        Path file = zip(StandardCharsets.UTF_8, 1, "fine", name);
        assertThatThrownBy(() -> Archives.unzip(file, folder.resolve("out"), 100))
                .hasMessageContaining("lead out");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void refusesTooMuchBeforeUnpacking() throws IOException {
        Path large = zip(StandardCharsets.UTF_8, 600_000, "a", "b");
        assertThatThrownBy(() -> Archives.open(large, 1 << 20)).hasMessageContaining("1 MB at most");
        Path many = zip(
                StandardCharsets.UTF_8,
                0,
                IntStream.rangeClosed(0, Archives.MAX_ENTRIES)
                        .mapToObj(i -> "f" + i)
                        .toArray(String[]::new));
        assertThatThrownBy(() -> Archives.open(many, 1 << 20)).hasMessageContaining("10000 files");
    }

    @Test
    void aFalseSizeDoesNotGetPastTheLimit() throws IOException {
        Path file = zip(StandardCharsets.UTF_8, 2 << 20, "a");
        byte[] bytes = Files.readAllBytes(file);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
        Files.write(file, bytes);
        assertThatThrownBy(() -> Archives.unzip(file, folder.resolve("out"), 1 << 20))
                .hasMessageContaining("damaged");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }
}
