package org.sfnplan.raster.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.sfnplan.raster.Numbers;
import org.sfnplan.raster.area.Grid;
import org.sfnplan.raster.area.GridTile;

/**
 * Writes one layer of a grid as a tiled, deflated, 32-bit float GeoTIFF, a tile at a time, so that a layer never has
 * to fit in memory. GeoTools' writer is not used as it takes longer to start than a whole coverage run.
 */
public final class GeoTiffWriter implements AutoCloseable {
    public static final float NO_DATA = -9999;

    private static final int TILE_CELLS = Grid.TILE * Grid.TILE;
    private static final int HEADER_BYTES = 8;
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;

    private record Tag(int id, short type, int count, ByteBuffer value) {}

    private final Grid grid;
    private final String description;
    private final AtomicFile file;
    private final FileChannel channel;
    private final int[] offsets;
    private final int[] lengths;

    public GeoTiffWriter(Path target, Grid grid, String description) throws IOException {
        this.grid = grid;
        this.description = description;
        file = new AtomicFile(target);
        channel = FileChannel.open(file.draft(), StandardOpenOption.WRITE).position(HEADER_BYTES);
        offsets = new int[grid.tileCount()];
        lengths = new int[grid.tileCount()];
    }

    /** Compresses one value for each of the tile's cells; NaN is no data. Safe on any thread. */
    public static byte[] encode(GridTile tile, float[] values) {
        float[] square = new float[TILE_CELLS];
        Arrays.fill(square, NO_DATA);
        int[] cells = tile.cells();
        for (int i = 0; i < cells.length; i++) {
            square[cells[i]] = Float.isNaN(values[i]) ? NO_DATA : values[i];
        }
        try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
            deflater.setInput(predict(square));
            deflater.finish();
            byte[] packed = new byte[5 * TILE_CELLS];
            int length = 0;
            while (!deflater.finished()) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return Arrays.copyOf(packed, length);
        }
    }

    /** TIFF predictor 3: each row becomes four planes of bytes, most significant first, and is then differenced. */
    private static byte[] predict(float[] square) {
        byte[] bytes = new byte[4 * TILE_CELLS];
        for (int row = 0; row < Grid.TILE; row++) {
            int at = 4 * row * Grid.TILE;
            int previous = 0;
            for (int shift = 24; shift >= 0; shift -= 8) {
                for (int column = 0; column < Grid.TILE; column++) {
                    int current = Float.floatToRawIntBits(square[row * Grid.TILE + column]) >> shift;
                    bytes[at++] = (byte) (current - previous);
                    previous = current;
                }
            }
        }
        return bytes;
    }

    /** Every tile of the grid must be written once. */
    public void write(int tileIndex, byte[] encoded) throws IOException {
        offsets[tileIndex] = Math.toIntExact(channel.position());
        lengths[tileIndex] = encoded.length;
        append(ByteBuffer.wrap(encoded));
    }

    /** Writes the directory and moves the file into place. Without this call, closing leaves nothing behind. */
    public void finish() throws IOException {
        List<Tag> tags = tags();
        ByteBuffer directory = buffer(2 + 12 * tags.size() + 4).putShort((short) tags.size());
        for (Tag tag : tags) {
            directory.putShort((short) tag.id()).putShort(tag.type()).putInt(tag.count());
            if (tag.value().capacity() <= 4) {
                directory.put(Arrays.copyOf(tag.value().array(), 4));
            } else {
                directory.putInt(alignToWord());
                append(tag.value().clear());
            }
        }
        int directoryAt = alignToWord();
        append(directory.clear());
        channel.position(0);
        append(buffer(HEADER_BYTES)
                .put((byte) 'I')
                .put((byte) 'I')
                .putShort((short) 42)
                .putInt(directoryAt)
                .clear());
        channel.close();
        file.commit();
    }

    private List<Tag> tags() {
        return List.of(
                longs(256, grid.columns()),
                longs(257, grid.rows()),
                shorts(258, 32), // bits per sample
                shorts(259, 8), // deflate
                shorts(262, 1), // black is zero
                text(270, description),
                shorts(277, 1), // one band
                shorts(284, 1), // contiguous
                text(305, "sfnplan"),
                shorts(317, 3), // floating-point predictor
                longs(322, Grid.TILE),
                longs(323, Grid.TILE),
                longs(324, offsets),
                longs(325, lengths),
                shorts(339, 3), // floating-point samples
                doubles(33550, grid.cellM(), grid.cellM(), 0),
                doubles(33922, 0, 0, 0, grid.westM(), grid.northM(), 0),
                // GeoKeys: a projected system, pixels as areas, and the EPSG code.
                shorts(
                        34735,
                        1,
                        1,
                        0,
                        3,
                        1024,
                        0,
                        1,
                        1,
                        1025,
                        0,
                        1,
                        1,
                        3072,
                        0,
                        1,
                        grid.utm().epsg()),
                text(42113, Numbers.plain(NO_DATA)));
    }

    private int alignToWord() throws IOException {
        append(buffer((int) (channel.position() & 1)));
        return Math.toIntExact(channel.position());
    }

    private void append(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static Tag shorts(int id, int... values) {
        ByteBuffer bytes = buffer(2 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return new Tag(id, SHORT, values.length, bytes);
    }

    private static Tag longs(int id, int... values) {
        ByteBuffer bytes = buffer(4 * values.length);
        bytes.asIntBuffer().put(values);
        return new Tag(id, LONG, values.length, bytes);
    }

    private static Tag doubles(int id, double... values) {
        ByteBuffer bytes = buffer(8 * values.length);
        bytes.asDoubleBuffer().put(values);
        return new Tag(id, DOUBLE, values.length, bytes);
    }

    private static Tag text(int id, String value) {
        byte[] bytes = (value + '\0').getBytes(StandardCharsets.UTF_8);
        return new Tag(id, ASCII, bytes.length, ByteBuffer.wrap(bytes));
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            channel.close();
        }
    }
}
