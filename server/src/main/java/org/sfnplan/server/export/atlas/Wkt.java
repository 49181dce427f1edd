package org.sfnplan.server.export.atlas;

/** The coordinate systems of exports, as well-known text. */
final class Wkt {
    static final int DEGREES = 4326;

    private static final String WGS_84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

    private Wkt() {}

    /** Of WGS 84, or one of its UTM zones. */
    static String of(int epsg) {
        if (epsg == DEGREES) {
            return WGS_84;
        }
        int zone = epsg % 100;
        boolean south = epsg > 32700;
        return "PROJCS[\"WGS 84 / UTM zone " + zone + (south ? "S" : "N") + "\"," + WGS_84
                + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"latitude_of_origin\",0],"
                + "PARAMETER[\"central_meridian\"," + (6 * zone - 183) + "],PARAMETER[\"scale_factor\",0.9996],"
                + "PARAMETER[\"false_easting\",500000],PARAMETER[\"false_northing\"," + (south ? 10_000_000 : 0)
                + "],UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"" + epsg + "\"]]";
    }
}
