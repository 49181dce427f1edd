package org.sfnplan.propagation.p1546;

/**
 * P.1546's land curves alone, as regulators use them for contours: a receiver 10 m high, and no correction for the
 * terrain along the path.
 *
 * @param mastM the antenna's height above the ground, which counts on paths under 15 km
 * @param effectiveHeightM its height above the mean ground from 3 to 15 km
 */
public record LandCurves(double frequencyMhz, double mastM, double effectiveHeightM) {
    private static final double FARTHEST_KM = 1000;
    private static final double FREE_SPACE_KM = 0.04;
    private static final double EFFECTIVE_FROM_KM = 15;
    private static final double SCAN_KM = 0.25;
    private static final double PRECISION_KM = 0.002;

    /** For 1 kW ERP, at 50 % of places. Over 50 % of the time, it mirrors the curve for the rest about the median. */
    public double fieldDbuvm(double km, double timePercent) {
        if (timePercent > 50) {
            return 2 * fieldDbuvm(km, 50) - fieldDbuvm(km, 100 - timePercent);
        }
        if (km < 1) {
            double nearKm = Math.max(km, FREE_SPACE_KM);
            return Formulas.between(
                    MaximumField.freeSpace(FREE_SPACE_KM),
                    fieldDbuvm(1, timePercent),
                    Formulas.logShare(nearKm, FREE_SPACE_KM, 1));
        }
        double heightM = Formulas.between(mastM, effectiveHeightM, Math.clamp((km - 3) / 12, 0, 1));
        TransmitterHeight height = new TransmitterHeight(
                Math.min(heightM, TransmitterHeight.MAX_M), timePercent, MaximumField.freeSpace(km));
        return new Curves(Zone.LAND, frequencyMhz, height).field(km);
    }

    /** The farthest distance at which 1 kW ERP still gives this field; 0 if it never does. */
    public double reachKm(double fieldDbuvm, double timePercent) {
        double nearKm = EFFECTIVE_FROM_KM;
        double farKm = FARTHEST_KM;
        // Under 15 km the height changes with distance, so the field may cross a level more than once.
        while (fieldDbuvm(nearKm, timePercent) < fieldDbuvm) {
            if (nearKm == 0) {
                return 0;
            }
            farKm = nearKm;
            nearKm -= SCAN_KM;
        }
        while (farKm - nearKm > PRECISION_KM) {
            double km = (nearKm + farKm) / 2;
            if (fieldDbuvm(km, timePercent) >= fieldDbuvm) {
                nearKm = km;
            } else {
                farKm = km;
            }
        }
        return nearKm;
    }
}
