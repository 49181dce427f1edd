package org.sfnplan.propagation.p1812;

import java.util.function.Predicate;

/**
 * A path's radio climate (§3.3 to §3.6).
 *
 * @param seaShare ω
 * @param landKm the longest stretch of land
 * @param inlandKm the longest stretch of the inland zone
 * @param latitudeDeg of the path's center
 */
record Climate(double seaShare, double landKm, double inlandKm, double latitudeDeg) {
    static final double EARTH_RADIUS_KM = 6371;
    /** The effective radius exceeded for β0 % of the time. */
    static final double ANOMALOUS_RADIUS_KM = 3 * EARTH_RADIUS_KM;

    static Climate of(Inputs inputs, RadioProfile profile) {
        double seaKm = 0;
        for (int i = 0; i <= profile.last(); i++) {
            seaKm += profile.zones()[i] == Zone.SEA ? profile.widthKm(i) : 0;
        }
        return new Climate(
                seaKm / profile.lengthKm(),
                longestKm(profile, zone -> zone != Zone.SEA),
                longestKm(profile, zone -> zone == Zone.INLAND),
                centerLatitudeDeg(inputs, profile.lengthKm()));
    }

    private static double longestKm(RadioProfile profile, Predicate<Zone> counts) {
        double longestKm = 0;
        double runKm = 0;
        for (int i = 0; i <= profile.last(); i++) {
            runKm = counts.test(profile.zones()[i]) ? runKm + profile.widthKm(i) : 0;
            longestKm = Math.max(longestKm, runKm);
        }
        return longestKm;
    }

    /** Half the profile's length along the great circle, whatever the distance between the coordinates. */
    private static double centerLatitudeDeg(Inputs inputs, double lengthKm) {
        double from = Math.toRadians(inputs.from().lat());
        double to = Math.toRadians(inputs.to().lat());
        double east = Math.toRadians(inputs.to().lon() - inputs.from().lon());
        double cosArc = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(east);
        double bearing =
                Math.atan2(Math.cos(from) * Math.cos(to) * Math.sin(east), Math.sin(to) - cosArc * Math.sin(from));
        double half = lengthKm / (2 * EARTH_RADIUS_KM);
        double sine = Math.sin(from) * Math.cos(half) + Math.cos(from) * Math.sin(half) * Math.cos(bearing);
        return Math.toDegrees(Math.asin(Math.clamp(sine, -1, 1)));
    }

    /** τ: from 0 on a path with no inland stretch to 1 on one with a long one. */
    double inlandness() {
        return 1 - Math.exp(-4.12e-4 * Math.pow(inlandKm, 2.41));
    }

    /** β0: the percentage of time with strong refraction near the ground. */
    double anomalousPercent() {
        double tau = inlandness();
        double sum = Math.pow(10, -landKm / (16 - 6.6 * tau)) + Math.pow(10, -5 * (0.496 + 0.354 * tau));
        double mu1 = Math.min(1, Math.pow(sum, 0.2));
        double latitude = Math.abs(latitudeDeg);
        return latitude <= 70
                ? Math.pow(10, 1.67 - 0.015 * latitude) * mu1 * Math.pow(mu1, -0.935 + 0.0176 * latitude)
                : 4.17 * mu1 * Math.pow(mu1, 0.3);
    }
}
