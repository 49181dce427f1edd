package org.sfnplan.raster.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sfnplan.raster.InputException;

/** An SRTM tile: one degree of big-endian 16-bit posts, at 1″ or 3″, named for its south-west corner. */
record HgtFile(Path file) implements HeightSource {
    private static final Pattern NAME = Pattern.compile("([NS])(\\d\\d)([EW])(\\d\\d\\d)(?!\\d).*");
    private static final short VOID = -32768;

    /** The name of the tile whose south-west corner this is, such as S23W048. */
    static String tileName(int south, int west) {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String version() throws IOException {
        // A link may give the same bytes another name, and the name is the position.
        return HeightSource.versionOf(file) + "|" + file.getFileName();
    }

    @Override
    public Frame frame() throws IOException {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT));
        if (!name.matches()) {
            throw misnamed();
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equals("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equals("W") ? -1 : 1);
        if (south < -90 || south >= 90 || west < -180 || west >= 180) {
            throw misnamed();
        }
        int side = side();
        return Frame.geographic(west, south + 1, side - 1, side, side);
    }

    private InputException misnamed() {
        return new InputException(file + ": an .hgt file is placed by its name, which must be its south-west"
                + " corner, such as S23W048.hgt. Rename it.");
    }

    private int side() throws IOException {
        long bytes = Files.size(file);
        for (int side : new int[] {1201, 3601}) {
            if (bytes == 2L * side * side) {
                return side;
            }
        }
        throw new InputException(file + ": it has " + bytes + " bytes, but an SRTM tile has 2884802 (3″) or"
                + " 25934402 (1″). It may be cut short or still zipped: download or unzip it again.");
    }

    @Override
    public void read(Rows rows) throws IOException {
        int side = side();
        short[] posts = new short[side];
        float[] heightsM = new float[side];
        try (InputStream in = Files.newInputStream(file)) {
            for (int row = 0; row < side; row++) {
                ByteBuffer.wrap(in.readNBytes(2 * side)).asShortBuffer().get(posts);
                for (int column = 0; column < side; column++) {
                    heightsM[column] = posts[column] == VOID ? Float.NaN : posts[column];
                }
                rows.accept(row, heightsM);
            }
        }
    }
}
