package org.sfnplan.raster.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** True distances and bearings on the WGS 84 ellipsoid. Bearings run clockwise from true north. */
public final class Geodesy {
    private Geodesy() {}

    /** The shortest way from one place to another; the bearing, from 0 to 360, is the one at its start. */
    public record Course(double distanceM, double bearingDeg) {}

    public static Course course(LatLon from, LatLon to) {
        GeodesicData line = Geodesic.WGS84.Inverse(
                from.lat(), from.lon(), to.lat(), to.lon(), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        return new Course(line.s12, line.s12 == 0 ? 0 : (line.azi1 + 360) % 360);
    }

    /** The longitude is not wrapped at 180°, so that it can be interpolated. */
    public static LatLon destination(LatLon from, double bearingDeg, double distanceM) {
        GeodesicData end = Geodesic.WGS84.Direct(
                from.lat(),
                from.lon(),
                bearingDeg,
                distanceM,
                GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.LONG_UNROLL);
        return new LatLon(end.lat2, end.lon2);
    }
}
