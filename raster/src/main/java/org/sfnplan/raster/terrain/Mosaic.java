package org.sfnplan.raster.terrain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.geo.LatLon;

/** Many sheets read as one surface, bilinearly and in each one's own grid. Where they overlap, the finest wins. */
final class Mosaic {
    private static final Sheet[] NONE = {};

    private final List<Sheet> sheets;
    /** The sheets that touch each square degree, finest first. */
    private final Sheet[][] byDegree = new Sheet[180 * 360][];

    Mosaic(List<Sheet> unordered) {
        sheets = unordered.stream()
                .sorted(Comparator.comparingDouble(Sheet::resolutionM))
                .toList();
        Arrays.fill(byDegree, NONE);
        for (Sheet sheet : sheets) {
            Envelope box = sheet.degrees();
            for (double lat = Math.floor(box.getMinY()); lat <= box.getMaxY(); lat++) {
                for (double lon = Math.floor(box.getMinX()); lon <= box.getMaxX(); lon++) {
                    int square = square(lat, lon);
                    byDegree[square] = Arrays.copyOf(byDegree[square], byDegree[square].length + 1);
                    byDegree[square][byDegree[square].length - 1] = sheet;
                }
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    private static int square(double lat, double lon) {
        return Math.max(0, Math.min((int) (lat + 90), 179)) * 360 + Math.max(0, Math.min((int) (lon + 180), 359));
    }

    /** NaN where no sheet has data. */
    float heightM(double lat, double lon) {
        for (Sheet sheet : byDegree[square(lat, lon)]) {
            float heightM = heightM(sheet, lat, lon);
            if (!Float.isNaN(heightM)) {
                return heightM;
            }
        }
        return besideNoData(lat, lon);
    }

    /**
     * Weighs whichever of the surrounding posts have data, in every sheet. Files that were each reprojected or clipped
     * meet along edges of no-data, where none has all four posts.
     */
    private float besideNoData(double lat, double lon) {
        double sumM = 0;
        double weights = 0;
        for (Sheet sheet : byDegree[square(lat, lon)]) {
            double column = sheet.frame().toPost().u(lon, lat);
            double row = sheet.frame().toPost().v(lon, lat);
            if (!sheet.degrees().contains(lon, lat) || !sheet.frame().reaches(column, row)) {
                continue;
            }
            for (int corner = 0; corner < 4; corner++) {
                int x = (int) Math.floor(column) + (corner & 1);
                int y = (int) Math.floor(row) + (corner >> 1);
                float heightM = sheet.posts().nearest(x, y);
                if (!Float.isNaN(heightM)) {
                    double weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
                    sumM += weight * heightM;
                    weights += weight;
                }
            }
        }
        return (float) (sumM / weights);
    }

    /** The sheet that {@link #heightM(double, double)} takes this place from. */
    Optional<Sheet> sheetAt(double lat, double lon) {
        List<Sheet> near = List.of(byDegree[square(lat, lon)]);
        return near.stream()
                .filter(sheet -> !Float.isNaN(heightM(sheet, lat, lon)))
                .findFirst()
                .or(() -> near.stream()
                        .filter(sheet -> sheet.degrees().contains(lon, lat) && !Float.isNaN(besideNoData(lat, lon)))
                        .findFirst());
    }

    private float heightM(Sheet sheet, double lat, double lon) {
        if (!sheet.degrees().contains(lon, lat)) {
            return Float.NaN;
        }
        Frame frame = sheet.frame();
        double column = frame.toPost().u(lon, lat);
        double row = frame.toPost().v(lon, lat);
        if (frame.surrounds(column, row)) {
            return sheet.posts().interpolate(column, row);
        }
        return frame.reaches(column, row) ? acrossSeam(sheet, column, row) : Float.NaN;
    }

    /** Interpolates past a sheet's last posts, toward the first posts of the sheet beside it. */
    private float acrossSeam(Sheet sheet, double column, double row) {
        int left = (int) Math.floor(column);
        int top = (int) Math.floor(row);
        double east = column - left;
        double upper = post(sheet, left, top) * (1 - east) + post(sheet, left + 1, top) * east;
        double lower = post(sheet, left, top + 1) * (1 - east) + post(sheet, left + 1, top + 1) * east;
        return (float) (upper + (lower - upper) * (row - top));
    }

    private float post(Sheet sheet, int column, int row) {
        if (!sheet.frame().surrounds(column, row)) {
            LatLon place = sheet.frame().place(column, row);
            for (Sheet other : byDegree[square(place.lat(), place.lon())]) {
                double x = other.frame().toPost().u(place.lon(), place.lat());
                double y = other.frame().toPost().v(place.lon(), place.lat());
                if (other.frame().reaches(x, y)) {
                    float heightM = other.frame().surrounds(x, y)
                            ? other.posts().interpolate(x, y)
                            : other.posts().nearest(Math.round(x), Math.round(y));
                    if (!Float.isNaN(heightM)) {
                        return heightM;
                    }
                }
            }
        }
        return sheet.posts().nearest(column, row);
    }

    /** The fast way along a short line that one sheet holds whole. Returns false where that is not so. */
    boolean sampleWithinSheet(double lat, double lon, double latStep, double lonStep, float[] out, int from, int to) {
        int steps = to - from - 1;
        double endLat = lat + latStep * steps;
        double endLon = lon + lonStep * steps;
        int square = square(lat, lon);
        if (square != square(endLat, endLon)) {
            return false;
        }
        for (Sheet sheet : byDegree[square]) {
            Envelope box = sheet.degrees();
            if ((lon < box.getMinX() && endLon < box.getMinX())
                    || (lon > box.getMaxX() && endLon > box.getMaxX())
                    || (lat < box.getMinY() && endLat < box.getMinY())
                    || (lat > box.getMaxY() && endLat > box.getMaxY())) {
                continue;
            }
            Frame frame = sheet.frame();
            double column = frame.toPost().u(lon, lat);
            double row = frame.toPost().v(lon, lat);
            double endColumn = frame.toPost().u(endLon, endLat);
            double endRow = frame.toPost().v(endLon, endLat);
            double perStep = steps == 0 ? 0 : 1.0 / steps;
            return frame.surrounds(column, row)
                    && frame.surrounds(endColumn, endRow)
                    && sheet.posts()
                            .interpolate(
                                    column,
                                    row,
                                    (endColumn - column) * perStep,
                                    (endRow - row) * perStep,
                                    out,
                                    from,
                                    to);
        }
        return false;
    }
}
