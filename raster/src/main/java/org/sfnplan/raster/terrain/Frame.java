package org.sfnplan.raster.terrain;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.geo.Warp;

/**
 * Where a terrain file's posts (its height samples) lie. Post (0, 0) is the first of the first row; whole coordinates
 * are the posts themselves, whether the file calls them points or the centres of areas.
 *
 * @param toPost from (longitude, latitude) to (column, row)
 * @param toDegrees the reverse
 */
record Frame(int columns, int rows, Warp toPost, Warp toDegrees) {
    /** Posts at equal steps of longitude and latitude, from the north-west corner. */
    static Frame geographic(double west, double north, int postsPerDegree, int columns, int rows) {
        Warp toDegrees = Warp.over(
                extent(columns, rows),
                columns + rows,
                (column, row) -> new Coordinate(west + column / postsPerDegree, north - row / postsPerDegree));
        Warp toPost = Warp.over(
                toDegrees.range(),
                360,
                (lon, lat) -> new Coordinate((lon - west) * postsPerDegree, (north - lat) * postsPerDegree));
        return new Frame(columns, rows, toPost, toDegrees);
    }

    /** A file speaks for the ground up to half a step beyond its outer posts. */
    static Envelope extent(int columns, int rows) {
        return new Envelope(-0.5, columns - 0.5, -0.5, rows - 0.5);
    }

    boolean reaches(double column, double row) {
        // The slack closes the crack that rounding can leave between neighbouring files.
        return column >= -0.501 && column <= columns - 0.499 && row >= -0.501 && row <= rows - 0.499;
    }

    /** Whether there are posts on all sides. */
    boolean surrounds(double column, double row) {
        return column >= 0 && column <= columns - 1 && row >= 0 && row <= rows - 1;
    }

    /** The side of a square as large as one cell, at the middle of the file. */
    double resolutionM() {
        double column = columns / 2.0;
        double row = rows / 2.0;
        LatLon middle = place(column, row);
        return Math.sqrt(Geodesy.course(middle, place(column + 1, row)).distanceM()
                * Geodesy.course(middle, place(column, row + 1)).distanceM());
    }

    LatLon place(double column, double row) {
        return new LatLon(toDegrees.v(column, row), toDegrees.u(column, row));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(columns);
        out.writeInt(rows);
        toPost.write(out);
        toDegrees.write(out);
        return bytes.toByteArray();
    }

    static Frame fromBytes(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        return new Frame(in.readInt(), in.readInt(), Warp.read(in), Warp.read(in));
    }
}
