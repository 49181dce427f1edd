package org.sfnplan.propagation.p1812;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sfnplan.propagation.path.Profile;
import org.sfnplan.raster.cover.Surface;

/** Makes the Recommendation's profile from the ground and its cover. */
final class RadioProfiles {
    /**
     * Clutter stands from exactly this far from each antenna. Left to the profile's points, the nearest obstacle would be
     * one step away, and the loss would depend on the step. The distance is that of ITU-R P.452-18.
     */
    static final double CLEARING_M = 50;

    /** Shorter paths are stretched to this, as the formulas divide by the length. */
    static final double SHORTEST_M = 1;

    private RadioProfiles() {}

    static RadioProfile of(Profile profile) {
        double lengthM = Math.max(profile.lengthM(), SHORTEST_M);
        double[] distanceM = pointsM(profile, lengthM);
        int count = distanceM.length;
        RadioProfile radio = new RadioProfile(new double[count], new double[count], new double[count], new Zone[count]);
        int after = 1;
        for (int i = 0; i < count; i++) {
            double atM = distanceM[i];
            while (after < profile.last() && profile.distanceM()[after] < atM) {
                after++;
            }
            double beforeM = profile.distanceM()[after - 1];
            double share = Math.min(1, (atM - beforeM) / Math.max(profile.distanceM()[after] - beforeM, 1e-9));
            Surface surface = profile.surfaces()[share < 0.5 ? after - 1 : after];
            radio.distanceKm()[i] = atM / 1000;
            radio.groundM()[i] = profile.groundM()[after - 1] * (1 - share) + profile.groundM()[after] * share;
            radio.clutterM()[i] = clutterM(profile, atM, surface);
            radio.zones()[i] = surface.sea() ? Zone.SEA : Zone.INLAND;
        }
        markCoast(radio, 0, 1);
        markCoast(radio, radio.last(), -1);
        return radio;
    }

    /** The profile's own points, and the edges of the two clearings; or the middle, where the clearings meet. */
    private static double[] pointsM(Profile profile, double lengthM) {
        double edgeM = Math.min(CLEARING_M, lengthM / 2);
        return DoubleStream.concat(
                        DoubleStream.of(edgeM, lengthM - edgeM, lengthM),
                        Arrays.stream(profile.distanceM(), 0, profile.last()))
                .sorted()
                .toArray();
    }

    /** The edge of a clearing has the class of the place where its antenna stands. */
    private static double clutterM(Profile profile, double atM, Surface surface) {
        double lastM = profile.lengthM() - CLEARING_M;
        if (atM < CLEARING_M || atM > lastM) {
            return 0;
        }
        if (atM == lastM) {
            return profile.surfaces()[profile.last()].clutterM();
        }
        return (atM == CLEARING_M ? profile.surfaces()[0] : surface).clutterM();
    }

    /** Walks the path one way, and marks the low land that follows each stretch of sea. */
    private static void markCoast(RadioProfile radio, int first, int step) {
        int sea = -1;
        for (int i = first; i >= 0 && i <= radio.last(); i += step) {
            if (radio.zones()[i] == Zone.SEA) {
                sea = i;
            } else if (sea >= 0
                    && radio.groundM()[i] <= Zone.COASTAL_ALTITUDE_M
                    && Math.abs(radio.distanceKm()[i] - radio.distanceKm()[sea]) <= Zone.COASTAL_WIDTH_KM) {
                radio.zones()[i] = Zone.COASTAL_LAND;
            } else {
                sea = -1;
            }
        }
    }

    /** The distance over land from one end of the path to its first sea (§3.4). */
    static double coastKm(RadioProfile radio, boolean fromTransmitter) {
        double landKm = 0;
        for (int n = 0; n <= radio.last(); n++) {
            int i = fromTransmitter ? n : radio.last() - n;
            if (radio.zones()[i] == Zone.SEA) {
                return landKm;
            }
            landKm += radio.widthKm(i);
        }
        return Inputs.NO_COAST_KM;
    }
}
