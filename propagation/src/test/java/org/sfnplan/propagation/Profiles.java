package org.sfnplan.propagation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sfnplan.propagation.path.Profile;

/** Made-up path profiles. */
public final class Profiles {
    private Profiles() {}

    /** The ground's altitude as a formula of the distance in metres. */
    public static Profile of(double lengthM, double stepM, DoubleUnaryOperator groundM) {
        int steps = (int) Math.round(lengthM / stepM);
        double[] distanceM = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lengthM * i / steps)
                .toArray();
        return new Profile(distanceM, Arrays.stream(distanceM).map(groundM).toArray());
    }

    public static Profile level(double lengthKm) {
        return of(lengthKm * 1000, 30, distanceM -> 0);
    }
}
