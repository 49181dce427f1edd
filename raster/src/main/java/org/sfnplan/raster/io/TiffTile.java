package org.sfnplan.raster.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.sfnplan.raster.area.Grid;

/** One square of floats as a TIFF holds it: deflated after the floating-point predictor, with no-data for NaN. */
final class TiffTile {
    static final int CELLS = Grid.TILE * Grid.TILE;

    private TiffTile() {}

    static float[] empty() {
        float[] square = new float[CELLS];
        Arrays.fill(square, Float.NaN);
        return square;
    }

    static byte[] pack(float[] square) {
        try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
            byte[] bytes = predict(square);
            if (isNoisy(bytes)) {
                deflater.setStrategy(Deflater.HUFFMAN_ONLY);
            }
            deflater.setInput(bytes);
            deflater.finish();
            byte[] packed = new byte[5 * CELLS];
            int length = 0;
            while (!deflater.finished()) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return Arrays.copyOf(packed, length);
        }
    }

    /** In a field over hills there are few repeats to find, and not looking for them takes half the time. */
    private static boolean isNoisy(byte[] bytes) {
        int zeros = 0;
        int probes = 0;
        for (int i = 0; i < bytes.length; i += 61, probes++) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return 2 * zeros < probes;
    }

    /** TIFF predictor 3: each row becomes four planes of bytes, most significant first, and is then differenced. */
    private static byte[] predict(float[] square) {
        byte[] bytes = new byte[4 * CELLS];
        int[] bits = new int[Grid.TILE];
        for (int row = 0; row < Grid.TILE; row++) {
            for (int column = 0; column < Grid.TILE; column++) {
                float value = square[row * Grid.TILE + column];
                bits[column] = Float.floatToRawIntBits(Float.isNaN(value) ? GeoTiffWriter.NO_DATA : value);
            }
            int at = 4 * row * Grid.TILE;
            int previous = 0;
            for (int shift = 24; shift >= 0; shift -= 8) {
                for (int column = 0; column < Grid.TILE; column++) {
                    int current = bits[column] >> shift;
                    bytes[at++] = (byte) (current - previous);
                    previous = current;
                }
            }
        }
        return bytes;
    }

    static float[] unpack(byte[] packed) throws IOException {
        byte[] bytes;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            bytes = in.readAllBytes();
        }
        float[] square = new float[CELLS];
        int[] bits = new int[Grid.TILE];
        for (int row = 0; row < Grid.TILE; row++) {
            int sum = 0;
            for (int i = 0; i < 4 * Grid.TILE; i++) {
                sum += bytes[4 * row * Grid.TILE + i];
                bits[i % Grid.TILE] = (bits[i % Grid.TILE] << 8) | (sum & 0xFF);
            }
            for (int column = 0; column < Grid.TILE; column++) {
                float value = Float.intBitsToFloat(bits[column]);
                square[row * Grid.TILE + column] = value == GeoTiffWriter.NO_DATA ? Float.NaN : value;
            }
        }
        return square;
    }
}
