package org.sfnplan.propagation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;

/** Made-up path profiles. */
public final class Profiles {
    private Profiles() {}

    /** The ground's altitude as a formula of the distance in metres. */
    public static Profile of(double lengthM, double stepM, DoubleUnaryOperator groundM) {
        int steps = (int) Math.round(lengthM / stepM);
        double[] distanceM = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lengthM * i / steps)
                .toArray();
        return covered(distanceM, Arrays.stream(distanceM).map(groundM).toArray(), Clutter.URBAN);
    }

    /** Eastward from a place near Campinas. */
    public static Profile covered(double[] distanceM, double[] groundM, Clutter clutter) {
        Surface[] surfaces = new Surface[distanceM.length];
        Arrays.fill(surfaces, Surface.of(clutter));
        LatLon from = new LatLon(-22.9, -47);
        return new Profile(
                distanceM, groundM, surfaces, from, Geodesy.destination(from, 90, distanceM[distanceM.length - 1]));
    }

    public static Profile level(double lengthKm, Clutter clutter) {
        return covered(level(lengthKm).distanceM(), level(lengthKm).groundM(), clutter);
    }

    public static Profile level(double lengthKm) {
        return of(lengthKm * 1000, 30, distanceM -> 0);
    }
}
