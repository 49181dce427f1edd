package org.sfnplan.raster.geo;

import java.util.Locale;

/** A place on WGS 84, in degrees. SIRGAS 2000 is the same to well under a metre. */
public record LatLon(double lat, double lon) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "lat %.5f, lon %.5f", lat, lon);
    }
}
