package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.path.Link;
import org.sfnplan.raster.geo.LatLon;

/**
 * All that the Recommendation asks for, beside the profile.
 *
 * @param txCoastKm the distance over land from the transmitter to the coast, along the path
 * @param closedForm whether the smooth path's Bullington loss comes from its formula, and not from the profile's points
 */
public record Inputs(
        Link link, P1812 model, LatLon from, LatLon to, double txCoastKm, double rxCoastKm, boolean closedForm) {
    /** The distance to a coast that is not on the path. */
    public static final double NO_COAST_KM = 500;

    double frequencyGhz() {
        return link.frequencyMhz() / 1000;
    }

    double wavelengthM() {
        return wavelengthM(link);
    }

    /** With the speed of light rounded as in the ITU's software. */
    static double wavelengthM(Link link) {
        return 299.8 / link.frequencyMhz();
    }
}
