package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * What the first directory of a TIFF or BigTIFF file says that GeoTools does not pass on.
 *
 * @param endOfData how long the file must be to hold all its strips or tiles
 */
record TiffTags(long endOfData, boolean hasAlphaBand) {
    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_LENGTHS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_LENGTHS = 325;
    private static final int EXTRA_SAMPLES = 338;
    private static final int BIG_TIFF = 43;
    private static final int SHORT = 3;
    private static final int LONG = 4;

    static TiffTags read(Path file) throws IOException {
        long[] offsets = {};
        long[] lengths = {};
        boolean alpha = false;
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.setByteOrder((in.readShort() & 0xFF) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int word = in.readShort() == BIG_TIFF ? 8 : 4;
            in.seek(word);
            in.seek(unsigned(in, word));
            long entries = unsigned(in, word == 8 ? 8 : 2);
            long first = in.getStreamPosition();
            for (long entry = 0; entry < entries; entry++) {
                in.seek(first + entry * (4 + 2L * word));
                switch (in.readUnsignedShort()) {
                    case STRIP_OFFSETS, TILE_OFFSETS -> offsets = values(in, word);
                    case STRIP_LENGTHS, TILE_LENGTHS -> lengths = values(in, word);
                    case EXTRA_SAMPLES ->
                        alpha = Arrays.stream(values(in, word)).anyMatch(kind -> kind != 0);
                    default -> {}
                }
            }
        }
        long end = 0;
        for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
            end = Math.max(end, offsets[i] + lengths[i]);
        }
        return new TiffTags(end, alpha);
    }

    /** Values that fit in a word stand in the entry itself; otherwise the word says where they are. */
    private static long[] values(ImageInputStream in, int word) throws IOException {
        int type = in.readUnsignedShort();
        int bytes = type == SHORT ? 2 : type == LONG ? 4 : 8;
        long count = unsigned(in, word);
        if (count * bytes > word) {
            in.seek(unsigned(in, word));
        }
        LongStream.Builder values = LongStream.builder();
        for (long i = 0; i < count; i++) {
            values.add(unsigned(in, bytes));
        }
        return values.build().toArray();
    }

    private static long unsigned(ImageInputStream in, int bytes) throws IOException {
        return bytes == 2 ? in.readUnsignedShort() : bytes == 4 ? in.readUnsignedInt() : in.readLong();
    }
}
