package org.sfnplan.planning.scenario;

import java.util.Optional;
import org.sfnplan.propagation.antenna.Antenna;
import org.sfnplan.raster.geo.LatLon;

/**
 * {@code heightM} is above ground, and {@code erpKw} is in the antenna's strongest direction. With a {@code donor} it is
 * a gap-filler, whose {@code delayUs} is the one that {@link GapFillers#resolve} gives.
 */
public record Transmitter(
        Site site, double heightM, double erpKw, double delayUs, Antenna antenna, Optional<Donor> donor) {
    public Transmitter(Site site, double heightM, double erpKw, double delayUs, Antenna antenna) {
        this(site, heightM, erpKw, delayUs, antenna, Optional.empty());
    }

    public Transmitter withDelayUs(double otherDelayUs) {
        return new Transmitter(site, heightM, erpKw, otherDelayUs, antenna, donor);
    }

    Transmitter fedBy(Donor feed) {
        return new Transmitter(site, heightM, erpKw, delayUs, antenna, Optional.of(feed));
    }

    public String name() {
        return site.name();
    }

    public LatLon place() {
        return site.place();
    }
}
