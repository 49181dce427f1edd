package org.sfnplan.server.tiles;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes an image whose pixels are indexes into some colours. Index 0 is transparent. */
public final class Png {
    private Png() {}

    /** {@code colors} are RGB, for the indexes from 1. */
    static byte[] encode(byte[] pixels, int[] colors) {
        return encode(pixels, TileAddress.PIXELS, colors);
    }

    public static byte[] encode(byte[] pixels, int width, int[] colors) {
        int height = pixels.length / width;
        int[] argb = IntStream.concat(IntStream.of(0), Arrays.stream(colors).map(rgb -> rgb | 0xFF000000))
                .toArray();
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, argb.length, argb, 0, true, 0, DataBuffer.TYPE_BYTE));
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return encode(image);
    }

    public static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would go through a temporary file.
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
