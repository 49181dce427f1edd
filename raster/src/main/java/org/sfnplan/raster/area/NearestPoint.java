package org.sfnplan.raster.area;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Finds the nearest of some points. It starts from its last answer, so it is quick for places that follow each other. */
final class NearestPoint {
    private final List<Coordinate> points;
    /** Indexes of the points, from west to east. */
    private final int[] order;

    private final double[] xs;
    private int best;

    NearestPoint(List<Coordinate> points) {
        this.points = points;
        order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points.get(i).x))
                .mapToInt(Integer::intValue)
                .toArray();
        xs = Arrays.stream(order).mapToDouble(i -> points.get(i).x).toArray();
    }

    int to(double x, double y) {
        double least = squared(best, x, y);
        double reach = Math.sqrt(least);
        int from = Arrays.binarySearch(xs, x - reach - 1e-3);
        for (int i = from < 0 ? -from - 1 : from; i < xs.length && xs[i] <= x + reach; i++) {
            double squared = squared(order[i], x, y);
            if (squared < least) {
                least = squared;
                best = order[i];
            }
        }
        return best;
    }

    private double squared(int point, double x, double y) {
        Coordinate at = points.get(point);
        return (at.x - x) * (at.x - x) + (at.y - y) * (at.y - y);
    }
}
