package org.sfnplan.raster.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;

/** One UTM zone on WGS 84. It uses Proj4J, as GeoTools takes seconds to start. */
public final class Utm {
    private static final double CENTRAL_SCALE = 0.9996;
    private static final double FALSE_EASTING_M = 500_000;

    private final int epsg;
    private final ExtendedTransverseMercatorProjection projection = new ExtendedTransverseMercatorProjection();

    private Utm(int zone, boolean south) {
        epsg = (south ? 32700 : 32600) + zone;
        projection.setEllipsoid(Ellipsoid.WGS84);
        projection.setSouthernHemisphere(south);
        projection.setUTMZone(zone);
        projection.initialize();
    }

    public static Utm zoneOf(LatLon place) {
        return new Utm(Math.clamp((int) Math.floor((place.lon() + 180) / 6) + 1, 1, 60), place.lat() < 0);
    }

    public int epsg() {
        return epsg;
    }

    /** Easting and northing, in metres. */
    public Coordinate project(LatLon place) {
        ProjCoordinate metres = projection.project(new ProjCoordinate(place.lon(), place.lat()), new ProjCoordinate());
        return new Coordinate(metres.x, metres.y);
    }

    public LatLon place(double eastingM, double northingM) {
        ProjCoordinate degrees =
                projection.inverseProject(new ProjCoordinate(eastingM, northingM), new ProjCoordinate());
        return new LatLon(degrees.y, degrees.x);
    }

    /** Map metres per metre on the ground, good to a few parts in 100,000 within 500 km of the central meridian. */
    public static double scaleAt(double eastingM) {
        return CENTRAL_SCALE * Math.cosh((eastingM - FALSE_EASTING_M) / (CENTRAL_SCALE * 6_371_000));
    }
}
