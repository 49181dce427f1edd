package org.sfnplan.planning.channels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;

/** A closed line around a station: its distance on each radial, at equal steps clockwise from true north. */
public record Contour(LatLon center, double fieldDbuvm, double[] radialsKm) {
    /** Where the field for this share of the time last falls to a level. */
    static Contour of(Station station, Mast mast, double fieldDbuvm, double timePercent) {
        double[] km = new double[mast.hnmtM().length];
        Arrays.setAll(km, i -> {
            double bearingDeg = 360.0 * i / km.length;
            return mast.curves(station.frequencyMhz(), bearingDeg)
                    .reachKm(fieldDbuvm - station.erpDbk(bearingDeg), timePercent);
        });
        return new Contour(station.place(), fieldDbuvm, km);
    }

    public double bearingDeg(int radial) {
        return 360.0 * radial / radialsKm.length;
    }

    public double longestKm() {
        return Arrays.stream(radialsKm).max().orElseThrow();
    }

    double distanceKm(double bearingDeg) {
        return Compass.interpolate(radialsKm.length, i -> radialsKm[i], bearingDeg);
    }

    boolean holds(LatLon place) {
        Geodesy.Course course = Geodesy.course(center, place);
        return course.distanceM() <= 1000 * distanceKm(course.bearingDeg());
    }

    public LatLon corner(int radial) {
        return Geodesy.destination(center, bearingDeg(radial), 1000 * radialsKm[radial]);
    }

    /** With no fewer than 72 corners, so that it is drawn as it is tested: smooth between the radials. */
    public List<LatLon> outline() {
        int count = radialsKm.length * Math.ceilDiv(72, radialsKm.length);
        return IntStream.range(0, count)
                .mapToObj(i -> Geodesy.destination(center, 360.0 * i / count, 1000 * distanceKm(360.0 * i / count)))
                .toList();
    }

    Contour endingAt(double km) {
        return new Contour(
                center,
                fieldDbuvm,
                Arrays.stream(radialsKm).map(r -> Math.min(r, km)).toArray());
    }
}
