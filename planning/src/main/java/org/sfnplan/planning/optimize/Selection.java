package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the trials that go on to the next round: the best fronts whole, and the least crowded of the last. */
final class Selection {
    private Selection() {}

    static List<Trial> survivors(List<Trial> trials, int count) {
        List<Trial> chosen = new ArrayList<>();
        List<Trial> rest = trials;
        while (chosen.size() < count && !rest.isEmpty()) {
            List<Trial> front = new ArrayList<>();
            List<Trial> beaten = new ArrayList<>();
            for (Trial trial : rest) {
                (isBeaten(trial, rest) ? beaten : front).add(trial);
            }
            chosen.addAll(thinned(front, count - chosen.size()));
            rest = beaten;
        }
        return chosen;
    }

    private static boolean isBeaten(Trial trial, List<Trial> others) {
        for (Trial other : others) {
            if (other.score().beats(trial.score())) {
                return true;
            }
        }
        return false;
    }

    /** Drops, one at a time, the trial with the least mean distance to its k nearest, but not the extremes. */
    static List<Trial> thinned(List<Trial> front, int count) {
        int size = front.size();
        if (size <= count) {
            return front;
        }
        double[][] points = scaled(front);
        boolean[] extreme = extremes(points);
        long[][] neighbors = byDistance(points);
        boolean[] dropped = new boolean[size];
        for (int left = size; left > count; left--) {
            int k = Math.min((int) Math.round(Math.sqrt(left)), left - 1);
            int most = -1;
            double leastRoom = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                // No sum of scaled distances comes near this, so an extreme goes only when nothing else is left.
                double room =
                        dropped[i] ? Double.POSITIVE_INFINITY : room(neighbors[i], dropped, k) + (extreme[i] ? 1e6 : 0);
                if (room < leastRoom) {
                    leastRoom = room;
                    most = i;
                }
            }
            dropped[most] = true;
        }
        return IntStream.range(0, size)
                .filter(i -> !dropped[i])
                .mapToObj(front::get)
                .toList();
    }

    /** Each criterion from 0 at its best to 1 at its worst. */
    static double[][] scaled(List<Trial> front) {
        double[][] points =
                front.stream().map(trial -> trial.score().criteria()).toArray(double[][]::new);
        for (int c = 0; c < points[0].length; c++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                min = Math.min(min, point[c]);
                max = Math.max(max, point[c]);
            }
            for (double[] point : points) {
                point[c] = max > min ? (point[c] - min) / (max - min) : 0;
            }
        }
        return points;
    }

    /** One holder of the best value of each criterion that varies: the newest, so that the search can drift. */
    private static boolean[] extremes(double[][] points) {
        boolean[] extreme = new boolean[points.length];
        for (int c = 0; c < points[0].length; c++) {
            int best = 0;
            boolean varies = false;
            for (int i = 0; i < points.length; i++) {
                varies |= points[i][c] > 0;
                best = points[i][c] == 0 ? i : best;
            }
            extreme[best] |= varies;
        }
        return extreme;
    }

    /** For each point the others, nearest first, each as its distance's float bits above its index. */
    private static long[][] byDistance(double[][] points) {
        long[][] neighbors = new long[points.length][points.length - 1];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double squares = 0;
                for (int c = 0; c < points[i].length; c++) {
                    squares += (points[i][c] - points[j][c]) * (points[i][c] - points[j][c]);
                }
                long distance = (long) Float.floatToRawIntBits((float) Math.sqrt(squares)) << 32;
                neighbors[i][j] = distance | j;
                neighbors[j][i - 1] = distance | i;
            }
        }
        Arrays.stream(neighbors).forEach(Arrays::sort);
        return neighbors;
    }

    private static double room(long[] neighbors, boolean[] dropped, int k) {
        double sum = 0;
        for (int n = 0, found = 0; found < k; n++) {
            if (!dropped[(int) neighbors[n]]) {
                sum += Float.intBitsToFloat((int) (neighbors[n] >>> 32));
                found++;
            }
        }
        return sum;
    }
}
