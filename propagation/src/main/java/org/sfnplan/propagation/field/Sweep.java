package org.sfnplan.propagation.field;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.RayKernel;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.area.GridTile;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.geo.Warp;
import org.sfnplan.raster.terrain.Terrain;

/**
 * The losses from one mast to one tile of a grid. Rays fan out from the mast, at most a cell apart at the tile's far
 * corner. Each cell keeps its own distance and altitude, and takes the ground before it from the nearest ray. Rays
 * sample the terrain files themselves: a copy resampled to the grid would have its hilltops worn down.
 */
final class Sweep {

    /** A leg is taken as straight in degrees. At its longest, 11.5 km, that is a metre or two off in the tropics. */
    private static final int SAMPLES_PER_LEG = 128;

    private static final double NODE_SPACING_M = 5000;

    private final Terrain terrain;
    private final Emitter emitter;
    private final GridTile tile;
    private final Paths paths;
    private final RaySpacing spacing;
    private final int rayCount;
    /** Where each ray's cells start in {@link #order}, and then where the last one's end. */
    private final int[] starts;
    /** The tile's cells, by ray. */
    private final int[] order;

    private final Receivers receivers;
    private final double farthestM;

    private Sweep(Terrain terrain, Emitter emitter, GridTile tile, TileGeometry.Ground ground, RaySpacing spacing) {
        this.terrain = terrain;
        this.emitter = emitter;
        this.tile = tile;
        paths = Paths.allocate(tile.size());
        TileGeometry.measure(emitter.site(), tile, paths);
        farthestM = paths.usage(emitter.link()).maxDistanceKm() * 1000;
        this.spacing = spacing;
        rayCount = 8 + (int) (2 * Math.PI * farthestM / spacing.acrossM());
        starts = new int[rayCount + 1];
        order = new int[tile.size()];
        receivers = Receivers.allocate(
                tile.size(),
                terrain.cover(),
                emitter.site(),
                (float) terrain.heightM(emitter.site()),
                this::foreground);
        sortByRay(ground);
    }

    /** All masts share the tile's {@code ground}. */
    static Paths run(Terrain terrain, Emitter emitter, GridTile tile, TileGeometry.Ground ground, RaySpacing spacing) {
        return tile.size() == 0 ? Paths.allocate(0) : new Sweep(terrain, emitter, tile, ground, spacing).run();
    }

    private void sortByRay(TileGeometry.Ground ground) {
        int[] rays = new int[order.length];
        float raysPerDeg = rayCount / 360f;
        for (int i = 0; i < rays.length; i++) {
            int ray = (int) (paths.bearingDeg()[i] * raysPerDeg + 0.5f);
            rays[i] = ray >= rayCount ? 0 : ray;
            starts[rays[i] + 1]++;
        }
        for (int ray = 0; ray < rayCount; ray++) {
            starts[ray + 1] += starts[ray];
        }
        int[] next = starts.clone();
        for (int i = 0; i < rays.length; i++) {
            order[next[rays[i]]++] = i;
        }
        for (int r = 0; r < order.length; r++) {
            receivers.distanceM()[r] = paths.distanceKm()[order[r]] * 1000;
            receivers.groundM()[r] = ground.altitudeM()[order[r]];
            receivers.codes()[r] = ground.codes()[order[r]];
        }
    }

    private Receivers foreground(double backM, double nearestM) {
        TileGeometry.Ground ground =
                TileGeometry.foreground(terrain, tile, emitter.site(), paths.distanceKm(), backM, nearestM);
        Receivers before = Receivers.allocate(order.length, receivers.cover(), receivers.site(), receivers.txGroundM());
        for (int r = 0; r < order.length; r++) {
            before.groundM()[r] = ground.altitudeM()[order[r]];
            before.codes()[r] = ground.codes()[order[r]];
        }
        return before;
    }

    private Paths run() {
        Ray ray = new Ray(
                spacing.alongM(),
                farthestM,
                receivers.txGroundM() + emitter.link().txHeightM());
        RayKernel kernel = emitter.model().kernel(emitter.link(), receivers);
        float[] takeoffRiseM = Lanes.array(order.length);
        for (int r = 0; r < order.length; r++) {
            takeoffRiseM[r] = ray.riseM(
                    receivers.distanceM()[r],
                    receivers.groundM()[r] + (float) emitter.link().rxHeightM());
        }
        if (emitter.model().usesProfile()) {
            Warp toDegrees = offsetsToDegrees();
            for (int index = 0; index < rayCount; index++) {
                if (starts[index] < starts[index + 1]) {
                    trace(index, toDegrees, ray);
                    raiseToHorizon(ray, takeoffRiseM);
                    kernel.add(ray);
                }
            }
        }
        float[] takeoffDeg = takeoffRiseM;
        Lanes.atan2Deg(takeoffRiseM, receivers.distanceM(), takeoffDeg, order.length);
        toCellOrder(takeoffDeg, paths.takeoffDeg());
        toCellOrder(kernel.lossesDb(), paths.lossDb());
        return paths;
    }

    /** From metres east and north of the mast, in which rays are straight, to longitude and latitude. */
    private Warp offsetsToDegrees() {
        Envelope offsets = new Envelope(0, 0, 0, 0);
        for (int index = 0; index < rayCount; index++) {
            if (starts[index] < starts[index + 1]) {
                double bearing = 2 * Math.PI * index / rayCount;
                offsets.expandToInclude(farthestM * Math.sin(bearing), farthestM * Math.cos(bearing));
            }
        }
        offsets.expandBy(spacing.alongM());
        return Warp.over(offsets, NODE_SPACING_M, (eastM, northM) -> {
            double bearingDeg = Math.toDegrees(Math.atan2(eastM, northM));
            LatLon place = Geodesy.destination(emitter.site(), bearingDeg, Math.hypot(eastM, northM));
            return new Coordinate(place.lon(), place.lat());
        });
    }

    private void trace(int index, Warp toDegrees, Ray ray) {
        float lengthM = 0;
        for (int r = starts[index]; r < starts[index + 1]; r++) {
            lengthM = Math.max(lengthM, receivers.distanceM()[r]);
        }
        int samples = (int) ray.steps(lengthM) + 1;
        double bearing = 2 * Math.PI * index / rayCount;
        double eastStepM = ray.stepM() * Math.sin(bearing);
        double northStepM = ray.stepM() * Math.cos(bearing);
        double lat = emitter.site().lat();
        double lon = emitter.site().lon();
        for (int from = 0; from < samples; from += SAMPLES_PER_LEG) {
            int to = Math.min(from + SAMPLES_PER_LEG, samples);
            double nextLon = toDegrees.u(to * eastStepM, to * northStepM);
            double nextLat = toDegrees.v(to * eastStepM, to * northStepM);
            double latStep = (nextLat - lat) / (to - from);
            double lonStep = (nextLon - lon) / (to - from);
            terrain.sampleLine(lat, lon, latStep, lonStep, ray.groundM(), from, to);
            if (emitter.model().usesCoverOnPath() && !terrain.cover().isUniform()) {
                terrain.cover().sampleLine(lat, lon, latStep, lonStep, ray.groundM(), ray.codes(), from, to);
            }
            lat = nextLat;
            lon = nextLon;
        }
        // Kernels may look one sample past the last receiver, where there need be no terrain.
        ray.groundM()[samples] = ray.groundM()[samples - 1];
        ray.codes()[samples] = ray.codes()[samples - 1];
        ray.load(Math.toDegrees(bearing), samples + 1, starts[index], starts[index + 1]);
    }

    /** Lifts the point that the signal leaves toward, above each hidden receiver, to the line over the horizon. */
    private void raiseToHorizon(Ray ray, float[] riseM) {
        for (int r = ray.from(); r < ray.to(); r++) {
            float distanceM = receivers.distanceM()[r];
            int horizon = ray.horizon(ray.lastBefore(distanceM));
            if (horizon > 0) {
                riseM[r] = Math.max(riseM[r], ray.risePerStep()[horizon] * ray.steps(distanceM));
            }
        }
    }

    private void toCellOrder(float[] byRay, float[] byCell) {
        for (int r = 0; r < order.length; r++) {
            byCell[order[r]] = byRay[r];
        }
    }
}
