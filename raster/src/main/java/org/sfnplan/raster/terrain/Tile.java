package org.sfnplan.raster.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** One square degree, known by its south-west corner. */
public record Tile(int south, int west) {
    private static final Pattern NAME = Pattern.compile("([NS])(\\d\\d)([EW])(\\d\\d\\d)(?!\\d).*");

    public static Tile at(double lat, double lon) {
        return new Tile((int) Math.floor(lat), (int) Math.floor(lon));
    }

    /** The tile that a file's name begins with, in any letter case. */
    static Optional<Tile> named(String fileName) {
        Matcher name = NAME.matcher(fileName.toUpperCase(Locale.ROOT));
        if (!name.matches()) {
            return Optional.empty();
        }
        int south = Integer.parseInt(name.group(2)) * (name.group(1).equals("S") ? -1 : 1);
        int west = Integer.parseInt(name.group(4)) * (name.group(3).equals("W") ? -1 : 1);
        return Optional.of(new Tile(south, west)).filter(Tile::exists);
    }

    /** Those that a region of degrees touches, from the south-west. */
    public static List<Tile> under(Geometry region) {
        Envelope box = region.getEnvelopeInternal();
        List<Tile> tiles = new ArrayList<>();
        for (int south = (int) Math.floor(box.getMinY()); south <= box.getMaxY(); south++) {
            for (int west = (int) Math.floor(box.getMinX()); west <= box.getMaxX(); west++) {
                Tile tile = new Tile(south, west);
                if (tile.exists() && region.intersects(region.getFactory().toGeometry(tile.degrees()))) {
                    tiles.add(tile);
                }
            }
        }
        return tiles;
    }

    private boolean exists() {
        return south >= -90 && south < 90 && west >= -180 && west < 180;
    }

    public Envelope degrees() {
        return new Envelope(west, west + 1, south, south + 1);
    }

    /** Such as S23W048. */
    public String name() {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }
}
