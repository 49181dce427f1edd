package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.nio.file.Path;
import org.sfnplan.raster.InputException;

/** A file that was unpacked from a zip into {@code folder}. Messages name it by its place in the zip. */
record Unzipped(Path zip, Path folder, HeightSource unpacked) implements HeightSource {
    @Override
    public String name() {
        return unpacked.name().replace(folder.toString(), zip.toString());
    }

    @Override
    public String version() throws IOException {
        return unpacked.version();
    }

    @Override
    public boolean mayBeClipped() {
        return unpacked.mayBeClipped();
    }

    @Override
    public Frame frame() throws IOException {
        try {
            return unpacked.frame();
        } catch (InputException e) {
            throw e.renaming(folder, zip);
        }
    }

    @Override
    public void read(RowSink rows) throws IOException {
        try {
            unpacked.read(rows);
        } catch (InputException e) {
            throw e.renaming(folder, zip);
        }
    }
}
