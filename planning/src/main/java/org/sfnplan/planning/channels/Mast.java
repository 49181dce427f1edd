package org.sfnplan.planning.channels;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sfnplan.propagation.p1546.LandCurves;
import org.sfnplan.raster.geo.LatLon;

/**
 * A station's antenna over its terrain.
 *
 * @param groundM NaN where there is no terrain
 * @param hnmtM on each radial
 * @param estimated whether terrain was missing on some radial, where the HNMT is then the antenna's height or the
 *     classes' 150 m, whichever is more
 */
public record Mast(double groundM, double heightM, double[] hnmtM, boolean reference, boolean estimated) {
    private static final double LOWEST_REFERENCE_M = 40;

    static Mast of(LatLon place, OptionalDouble givenM, int radials, Ground ground) {
        double groundM = ground.heightM(place);
        double[] dropM = IntStream.range(0, radials)
                .mapToDouble(i -> groundM - ground.meanM(place, 360.0 * i / radials))
                .toArray();
        double meanDropM = Arrays.stream(dropM).average().orElseThrow();
        boolean estimated = Double.isNaN(meanDropM);
        double heightM =
                givenM.orElse(Math.max(LOWEST_REFERENCE_M, Rules.REFERENCE_HNMT_M - (estimated ? 0 : meanDropM)));
        double[] hnmtM = Arrays.stream(dropM)
                .map(drop -> givenM.isEmpty()
                        ? Rules.REFERENCE_HNMT_M
                        : Double.isNaN(drop) ? Math.max(heightM, Rules.REFERENCE_HNMT_M) : heightM + drop)
                .toArray();
        return new Mast(groundM, heightM, hnmtM, givenM.isEmpty(), estimated);
    }

    public double meanHnmtM() {
        return Arrays.stream(hnmtM).average().orElseThrow();
    }

    LandCurves curves(double frequencyMhz, double bearingDeg) {
        return new LandCurves(
                frequencyMhz,
                reference ? Rules.REFERENCE_HNMT_M : heightM,
                Compass.interpolate(hnmtM.length, i -> hnmtM[i], bearingDeg));
    }
}
