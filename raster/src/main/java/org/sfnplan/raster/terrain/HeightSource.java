package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where heights come from, before they are in the cache. */
interface HeightSource {
    /** Takes one row of heights in metres, with NaN for no data. The array may be used again. */
    interface RowSink {
        void accept(int row, float[] heightsM);
    }

    /** For messages. */
    String name();

    /** Changes whenever the heights may have. */
    String version() throws IOException;

    Frame frame() throws IOException;

    void read(RowSink rows) throws IOException;

    /** Whether no-data along the edge may be ground that the file does not cover, and so not a void to fill. */
    default boolean mayBeClipped() {
        return false;
    }

    /** Whether {@link #frame} starts GeoTools, and so is worth caching. */
    default boolean isSlowToPlace() {
        return true;
    }

    static String versionOf(Path file) throws IOException {
        return file.toRealPath() + "|" + Files.size(file) + "|" + Files.getLastModifiedTime(file);
    }
}
