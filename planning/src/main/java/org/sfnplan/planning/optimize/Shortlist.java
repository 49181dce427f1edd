package org.sfnplan.planning.optimize;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Cuts a front that is too long to read down to some that are spread along it. */
final class Shortlist {
    private Shortlist() {}

    /** The best in each criterion, and then always the one furthest from all that are chosen. */
    static List<Trial> of(List<Trial> front, int count) {
        if (front.size() <= count) {
            return front;
        }
        double[][] points = Selection.scaled(front);
        Queue<Integer> ends = new ArrayDeque<>();
        for (int c = 0; c < points[0].length; c++) {
            int criterion = c;
            IntStream.range(0, points.length)
                    .filter(i -> points[i][criterion] == 0)
                    .findFirst()
                    .ifPresent(ends::add);
        }
        double[] room = new double[points.length];
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        Set<Integer> chosen = new TreeSet<>();
        int furthest = 0;
        while (chosen.size() < count) {
            int next = ends.isEmpty() ? furthest : ends.remove();
            chosen.add(next);
            room[next] = -1;
            for (int i = 0; i < points.length; i++) {
                room[i] = Math.min(room[i], squaredDistance(points[i], points[next]));
            }
            for (int i = 0; i < points.length; i++) {
                furthest = room[i] > room[furthest] ? i : furthest;
            }
        }
        return chosen.stream().map(front::get).toList();
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += (a[c] - b[c]) * (a[c] - b[c]);
        }
        return sum;
    }
}
