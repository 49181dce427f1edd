package org.sfnplan.planning.scenario;

import org.sfnplan.propagation.antenna.Antenna;
import org.sfnplan.raster.geo.LatLon;

/** {@code heightM} is above ground, and {@code erpKw} is in the antenna's strongest direction. */
public record Transmitter(Site site, double heightM, double erpKw, double delayUs, Antenna antenna) {
    public String name() {
        return site.name();
    }

    public LatLon place() {
        return site.place();
    }
}
