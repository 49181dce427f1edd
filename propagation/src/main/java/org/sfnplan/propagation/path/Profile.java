package org.sfnplan.propagation.path;

import org.sfnplan.propagation.Radio;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.Terrain;

/** The ground along a path, from under the transmitter (point 0) to under the receiver. */
public record Profile(double[] distanceM, double[] groundM, Surface[] surfaces, LatLon from, LatLon to) {
    /** Finer than this, a profile shows nothing new of the terrain models that planners have. */
    public static final double STEP_M = 30;
    /** Between exact points of the geodesic, a straight line in degrees is off by centimetres. */
    private static final int STEPS_PER_LEG = 100;

    /** Samples the geodesic at equal steps of at most {@link #STEP_M}. */
    public static Profile between(Terrain terrain, LatLon from, LatLon to) {
        Geodesy.Course course = Geodesy.course(from, to);
        int steps = Math.max(1, (int) Math.ceil(course.distanceM() / STEP_M));
        double stepM = course.distanceM() / steps;
        float[] samplesM = new float[steps + 1];
        Cover cover = terrain.cover();
        byte[] codes = new byte[steps + 1];
        LatLon start = from;
        for (int first = 0; first < steps; first += STEPS_PER_LEG) {
            int count = Math.min(STEPS_PER_LEG, steps - first);
            LatLon end = Geodesy.destination(from, course.bearingDeg(), (first + count) * stepM);
            double latStep = (end.lat() - start.lat()) / count;
            double lonStep = (end.lon() - start.lon()) / count;
            terrain.sampleLine(start.lat(), start.lon(), latStep, lonStep, samplesM, first, first + count);
            cover.sampleLine(start.lat(), start.lon(), latStep, lonStep, samplesM, codes, first, first + count);
            start = end;
        }
        samplesM[steps] = terrain.heightM(to.lat(), to.lon());
        codes[steps] = cover.codeAt(to.lat(), to.lon(), samplesM[steps]);

        Profile profile = new Profile(new double[steps + 1], new double[steps + 1], new Surface[steps + 1], from, to);
        for (int i = 0; i <= steps; i++) {
            profile.distanceM[i] = i * stepM;
            profile.groundM[i] = samplesM[i];
            profile.surfaces[i] = cover.surfaces().get(codes[i]);
        }
        return profile;
    }

    /** The index of the receiver's point. */
    public int last() {
        return distanceM.length - 1;
    }

    public double lengthM() {
        return distanceM[last()];
    }

    /** The straight distance between the antennas. */
    public double slantM(Link link) {
        return Math.hypot(lengthM(), groundM[0] + link.txHeightM() - groundM[last()] - link.rxHeightM());
    }

    /** The mean altitude between two distances, with straight ground between the points. */
    public double meanGroundM(double fromM, double toM) {
        double integral = 0;
        for (int i = 1; i <= last() && distanceM[i - 1] < toM; i++) {
            double start = Math.max(fromM, distanceM[i - 1]);
            double end = Math.min(toM, distanceM[i]);
            if (end > start) {
                double share = ((start + end) / 2 - distanceM[i - 1]) / (distanceM[i] - distanceM[i - 1]);
                integral += (end - start) * (groundM[i - 1] + (groundM[i] - groundM[i - 1]) * share);
            }
        }
        return toM > fromM ? integral / (toM - fromM) : groundM[0];
    }

    /**
     * The angle above the horizontal at which the signal leaves: toward the receiver or, if {@code overHorizon} and the
     * ground hides it, over the transmitter's horizon.
     */
    public double takeoffDeg(Link link, boolean overHorizon) {
        double antennaM = groundM[0] + link.txHeightM();
        double riseM = groundM[last()] + link.rxHeightM() - Radio.earthDropM(lengthM()) - antennaM;
        double slope = riseM / Math.max(lengthM(), 1e-3);
        for (int i = 1; overHorizon && i < last(); i++) {
            slope = Math.max(slope, (groundM[i] - Radio.earthDropM(distanceM[i]) - antennaM) / distanceM[i]);
        }
        return Math.toDegrees(Math.atan(slope));
    }
}
