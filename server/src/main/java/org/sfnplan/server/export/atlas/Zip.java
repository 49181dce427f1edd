package org.sfnplan.server.export.atlas;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes zip files whose bytes depend on their contents alone. */
public final class Zip implements AutoCloseable {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream out;

    public Zip(Path file) throws IOException {
        out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    void add(String name, byte[] bytes) throws IOException {
        start(name);
        out.write(bytes);
    }

    public void add(String name, Path file) throws IOException {
        start(name);
        Files.copy(file, out);
    }

    private void start(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        out.setLevel(name.endsWith(".tif") || name.endsWith(".png") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        out.putNextEntry(entry);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
