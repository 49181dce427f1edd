package org.sfnplan.propagation.p1546;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sfnplan.propagation.path.Link;

/**
 * All that the method knows of the ground between the terminals. The Earth's curve is in none of it.
 *
 * @param effectiveHeightM the antenna over the mean ground from 3 to 15 km, or over the last 80 % of a shorter path
 * @param txClearanceDeg the highest ground within 15 km, as seen from the transmitting antenna (§4.3)
 * @param rxClearanceDeg the highest ground within 16 km, as seen from the receiving antenna (§11)
 */
public record PathTerrain(
        double landKm,
        double seaKm,
        double effectiveHeightM,
        double txClearanceDeg,
        double rxClearanceDeg,
        double txGroundM,
        double rxGroundM) {
    static final double TX_REACH_KM = 15;
    static final double RX_REACH_KM = 16;
    private static final int POINTS_FOR_TWO = 10;

    /** Empty if the points are too far apart to give the effective height and the clearance angles. */
    public static Optional<PathTerrain> of(double[] km, double[] groundM, IntPredicate isSea, Link link) {
        int last = km.length - 1;
        if (last == 1) {
            return of(evenly(km), evenly(groundM), i -> isSea.test(2 * i / POINTS_FOR_TWO), link);
        }
        double landKm = 0;
        double seaKm = 0;
        double txSlope = Double.NEGATIVE_INFINITY;
        double rxSlope = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            double shareKm = (km[Math.min(i + 1, last)] - km[Math.max(i - 1, 0)]) / 2;
            if (isSea.test(i)) {
                seaKm += shareKm;
            } else {
                landKm += shareKm;
            }
            if (i > 0 && km[i] <= TX_REACH_KM) {
                txSlope = Math.max(txSlope, (groundM[i] - groundM[0] - link.txHeightM()) / (1000 * km[i]));
            }
            double backKm = km[last] - km[i];
            if (i < last && backKm <= RX_REACH_KM) {
                rxSlope = Math.max(rxSlope, (groundM[i] - groundM[last] - link.rxHeightM()) / (1000 * backKm));
            }
        }
        double heightM = link.txHeightM() + groundM[0] - meanGroundM(km, groundM);
        if (!Double.isFinite(heightM + txSlope + rxSlope)) {
            return Optional.empty();
        }
        return Optional.of(new PathTerrain(
                landKm,
                seaKm,
                heightM,
                Formulas.atanDeg(txSlope),
                Formulas.atanDeg(rxSlope),
                groundM[0],
                groundM[last]));
    }

    private static double[] evenly(double[] ends) {
        return IntStream.range(0, POINTS_FOR_TWO)
                .mapToDouble(i -> ends[0] + (ends[1] - ends[0]) * i / (POINTS_FOR_TWO - 1))
                .toArray();
    }

    /** Between the first and last points in the window, as the validation set has it. NaN without two of them. */
    private static double meanGroundM(double[] km, double[] groundM) {
        double lengthKm = km[km.length - 1];
        double fromKm = lengthKm >= TX_REACH_KM ? 3 : 0.2 * lengthKm;
        double integral = 0;
        double spanKm = 0;
        for (int i = 1; i < km.length && km[i] <= TX_REACH_KM; i++) {
            if (km[i - 1] >= fromKm) {
                integral += (groundM[i - 1] + groundM[i]) / 2 * (km[i] - km[i - 1]);
                spanKm += km[i] - km[i - 1];
            }
        }
        return integral / spanKm;
    }

    public double distanceKm() {
        return landKm + seaKm;
    }

    /** The same path with nothing high before the receiver. */
    PathTerrain clearAtReceiver() {
        double clearDeg = Math.min(rxClearanceDeg, ClearanceAngle.MIN_DEG);
        return new PathTerrain(landKm, seaKm, effectiveHeightM, txClearanceDeg, clearDeg, txGroundM, rxGroundM);
    }
}
