package org.sfnplan.propagation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Obstacle;
import org.sfnplan.propagation.path.Profile;

/** Diffraction over up to three knife edges: a main one, and one on each side of it that is a different hill. */
public final class Deygout {
    /** At or under this ν, an obstacle causes no loss. */
    public static final double CLEAR_NU = -0.78;

    /** An obstacle at a point of the profile, on the sub-path between the points {@code from} and {@code to}. */
    public record Edge(int point, int from, int to, double nu) {}

    private final double[] distanceM;
    /** The ground over a flat plane, with the antennas in place of its two ends. */
    private final double[] heightM;

    private final double wavelengthM;

    private Deygout(Profile profile, Link link) {
        distanceM = profile.distanceM();
        heightM = new double[distanceM.length];
        for (int i = 0; i < heightM.length; i++) {
            heightM[i] = profile.groundM()[i] - Radio.earthDropM(distanceM[i]);
        }
        heightM[0] += link.txHeightM();
        heightM[profile.last()] += link.rxHeightM();
        wavelengthM = Radio.wavelengthM(link.frequencyMhz());
    }

    /** J(ν) of ITU-R P.526. */
    public static double knifeEdgeDb(double nu) {
        return nu > CLEAR_NU ? 6.9 + 20 * Math.log10(Math.hypot(nu - 0.1, 1) + nu - 0.1) : 0;
    }

    public static double lossDb(Profile profile, Link link) {
        return edges(profile, link).stream()
                .mapToDouble(edge -> knifeEdgeDb(edge.nu()))
                .sum();
    }

    static List<Obstacle> obstacles(Profile profile, Link link, ToDoubleFunction<Edge> lossDb) {
        return edges(profile, link).stream()
                .map(edge -> new Obstacle(
                        profile.distanceM()[edge.point()],
                        profile.groundM()[edge.point()],
                        edge.nu(),
                        lossDb.applyAsDouble(edge)))
                .toList();
    }

    /** The main edge first; none where the path is clear. */
    public static List<Edge> edges(Profile profile, Link link) {
        Deygout path = new Deygout(profile, link);
        List<Edge> edges = new ArrayList<>(3);
        Edge main = path.highest(0, profile.last(), 1);
        if (main != null) {
            edges.add(main);
            for (int antenna : new int[] {0, profile.last()}) {
                Edge side = path.highest(main.point(), antenna, path.pastHill(main.point(), antenna));
                if (side != null) {
                    edges.add(side);
                }
            }
        }
        return edges;
    }

    /**
     * Walks from the main edge toward an antenna, to the first point that is clear of the sub-path. The points before
     * it are the main edge's own hill; each would add up to 6 dB, and make the loss depend on the profile's step.
     */
    private int pastHill(int mainEdge, int antenna) {
        int step = Integer.signum(antenna - mainEdge);
        int point = mainEdge + step;
        while (point != antenna && nu(mainEdge, point, antenna) > CLEAR_NU) {
            point += step;
        }
        return point;
    }

    /** The point of largest ν on the sub-path, from {@code first} on toward {@code end}; null if all are clear. */
    private @Nullable Edge highest(int start, int end, int first) {
        int step = Integer.signum(end - start);
        int best = start;
        double bestNu = CLEAR_NU;
        for (int point = first; point != end; point += step) {
            double nu = nu(start, point, end);
            if (nu > bestNu) {
                best = point;
                bestNu = nu;
            }
        }
        return best == start ? null : new Edge(best, Math.min(start, end), Math.max(start, end), bestNu);
    }

    private double nu(int start, int point, int end) {
        double d1 = Math.abs(distanceM[point] - distanceM[start]);
        double d2 = Math.abs(distanceM[end] - distanceM[point]);
        double aboveLineM = heightM[point] - (heightM[start] * d2 + heightM[end] * d1) / (d1 + d2);
        return aboveLineM * Math.sqrt(2 * (d1 + d2) / (wavelengthM * d1 * d2));
    }
}
