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

    /** Over this angle, seen from the mast, a row of cells moved 200 m toward it stays straight to a metre. */
    private static final double STRAIGHT_RADIANS = 0.2;

    private TileGeometry() {}

    /** Each cell's altitude, and its code in the terrain's cover. */
    record Ground(float[] altitudeM, byte[] codes) {
        static Ground allocate(int count) {
            return new Ground(Lanes.array(count), new byte[Lanes.padded(count)]);
        }
    }

    private static Warp toDegrees(GridTile tile) {
        return Warp.over(tile.boundsM(), LINEAR_M, (eastingM, northingM) -> {
            LatLon place = tile.grid().utm().place(eastingM, northingM);
            return new Coordinate(place.lon(), place.lat());
        });
    }

    static Ground ground(Terrain terrain, GridTile tile) {
        Ground ground = Ground.allocate(tile.size());
        along(tile, toDegrees(tile), sampler(terrain, ground));
        return ground;
    }

    /** The ground a little toward the mast from each cell: see {@link org.sfnplan.propagation.path.Foreground}. */
    static Ground foreground(
            Terrain terrain, GridTile tile, LatLon site, float[] distanceKm, double backM, double nearestM) {
        Ground ground = Ground.allocate(tile.size());
        Stretch sampler = sampler(terrain, ground);
        double cellsPerKm = 1000 * STRAIGHT_RADIANS / tile.grid().cellM();
        along(tile, toDegrees(tile), (lon, lat, lonStep, latStep, from, to) -> {
            for (int first = from; first < to; ) {
                int last = Math.min(to - 1, first + (int) (distanceKm[first] * cellsPerKm));
                double share = shareOfPath(distanceKm[first], backM, nearestM);
                double east = share * (lon + lonStep * (first - from) - site.lon());
                double north = share * (lat + latStep * (first - from) - site.lat());
                share = shareOfPath(distanceKm[last], backM, nearestM);
                double perCell = 1.0 / Math.max(1, last - first);
                double eastStep = (share * (lon + lonStep * (last - from) - site.lon()) - east) * perCell;
                double northStep = (share * (lat + latStep * (last - from) - site.lat()) - north) * perCell;
                sampler.accept(site.lon() + east, site.lat() + north, eastStep, northStep, first, last + 1);
                first = last + 1;
            }
        });
        return ground;
    }

    private static double shareOfPath(double distanceKm, double backM, double nearestM) {
        double lengthM = Math.max(1000 * distanceKm, 1e-3);
        return Math.max(lengthM - backM, Math.min(nearestM, lengthM / 2)) / lengthM;
    }

    private static Stretch sampler(Terrain terrain, Ground ground) {
        float[] groundM = ground.altitudeM();
        byte[] codes = ground.codes();
        return (lon, lat, lonStep, latStep, from, to) -> {
            terrain.sampleLine(lat, lon, latStep, lonStep, groundM, from, to);
            if (!terrain.cover().isUniform()) {
                terrain.cover().sampleLine(lat, lon, latStep, lonStep, groundM, codes, from, to);
            }
        };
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
            toCompassLanes(anglesDeg, i);
        }
    }

    private static void toCompassLanes(float[] anglesDeg, int i) {
        FloatVector angle = FloatVector.fromArray(Lanes.FLOATS, anglesDeg, i);
        angle.blend(angle.add(360f), angle.lt(0f)).intoArray(anglesDeg, i);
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
