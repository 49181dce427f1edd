package org.sfnplan.propagation.field;

import jdk.incubator.vector.FloatVector;
import org.locationtech.jts.geom.Coordinate;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.geo.Warp;
import org.sfnplan.raster.terrain.Terrain;

/** Where a tile's cells lie: how high, and how far from a mast on what bearing. */
final class TileGeometry {
    /** Over this length the maps between UTM, degrees and a mast's own plane are linear to a few centimetres. */
    private static final double LINEAR_M = 3000;

    private TileGeometry() {}

    /** Each cell's altitude, and its code in the terrain's cover. */
    record Ground(float[] altitudeM, byte[] codes) {}

    static Ground ground(Terrain terrain, GridTile tile) {
        Warp toDegrees = Warp.over(tile.boundsM(), LINEAR_M, (eastingM, northingM) -> {
            LatLon place = tile.grid().utm().place(eastingM, northingM);
            return new Coordinate(place.lon(), place.lat());
        });
        float[] groundM = Lanes.array(tile.size());
        byte[] codes = new byte[groundM.length];
        along(tile, toDegrees, (lon, lat, lonStep, latStep, from, to) -> {
            terrain.sampleLine(lat, lon, latStep, lonStep, groundM, from, to);
            if (!terrain.cover().isUniform()) {
                terrain.cover().sampleLine(lat, lon, latStep, lonStep, groundM, codes, from, to);
            }
        });
        return new Ground(groundM, codes);
    }

    /** Fills in true distances and bearings, which take in UTM's scale and the turn of its north. */
    static void measure(LatLon site, GridTile tile, Paths paths) {
        Warp toOffset = Warp.over(tile.boundsM(), LINEAR_M, (eastingM, northingM) -> {
            Geodesy.Course course = Geodesy.course(site, tile.grid().utm().place(eastingM, northingM));
            double bearing = Math.toRadians(course.bearingDeg());
            double distanceKm = course.distanceM() / 1000;
            return new Coordinate(distanceKm * Math.sin(bearing), distanceKm * Math.cos(bearing));
        });
        // Until the last loop, the two arrays hold the offsets to the east and to the north.
        float[] eastKm = paths.bearingDeg();
        float[] northKm = paths.takeoffDeg();
        along(tile, toOffset, (east, north, eastStep, northStep, from, to) -> {
            for (int i = from; i < to; i++) {
                eastKm[i] = (float) east;
                northKm[i] = (float) north;
                east += eastStep;
                north += northStep;
            }
        });
        float[] distanceKm = paths.distanceKm();
        for (int i = 0; i < distanceKm.length; i++) {
            distanceKm[i] = (float) Math.sqrt(eastKm[i] * eastKm[i] + northKm[i] * northKm[i]);
        }
        Lanes.atan2Deg(eastKm, northKm, paths.bearingDeg(), tile.size());
        toCompass(paths.bearingDeg());
    }

    private static void toCompass(float[] anglesDeg) {
        for (int i = 0; i < anglesDeg.length; i += Lanes.COUNT) {
            FloatVector angle = FloatVector.fromArray(Lanes.FLOATS, anglesDeg, i);
            angle.blend(angle.add(360f), angle.lt(0f)).intoArray(anglesDeg, i);
        }
    }

    private interface Stretch {
        void accept(double u, double v, double uStep, double vStep, int from, int to);
    }

    private static void along(GridTile tile, Warp warp, Stretch stretch) {
        int[] starts = tile.stretches(LINEAR_M);
        for (int s = 1; s < starts.length; s++) {
            int from = starts[s - 1];
            int last = starts[s] - 1;
            double y = tile.northingM(from);
            double u = warp.u(tile.eastingM(from), y);
            double v = warp.v(tile.eastingM(from), y);
            double perCell = 1.0 / Math.max(1, last - from);
            double uStep = (warp.u(tile.eastingM(last), y) - u) * perCell;
            double vStep = (warp.v(tile.eastingM(last), y) - v) * perCell;
            stretch.accept(u, v, uStep, vStep, from, last + 1);
        }
    }
}
