package org.sfnplan.propagation.p1546;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** One of the Recommendation's 24 families of curves: the field of 1 kW, by distance and transmitting height. */
final class Figure {
    static final double[] FREQUENCIES_MHZ = {100, 600, 2000};
    static final double[] TIMES_PERCENT = {1, 10, 50};
    static final double[] HEIGHTS_M = {10, 20, 37.5, 75, 150, 300, 600, 1200};

    private static final int DISTANCES = 78;
    private static final int DISTANCE_COLUMN = 4;
    /** Each is a distance and then a field for each height, figure after figure. */
    private static final double[][] ROWS = read();

    static final double[] DISTANCES_KM =
            Arrays.stream(ROWS, 0, DISTANCES).mapToDouble(row -> row[0]).toArray();

    private final int frequency;
    private final int firstRow;

    /** By indexes in {@link #FREQUENCIES_MHZ} and {@link #TIMES_PERCENT}. */
    Figure(Zone zone, int frequency, int time) {
        this.frequency = frequency;
        // Each frequency has land at 50, 10 and 1 %, either sea at 50 %, cold sea at 10 and 1 %, and warm sea.
        int[] byTime =
                switch (zone) {
                    case LAND -> new int[] {2, 1, 0};
                    case COLD_SEA -> new int[] {5, 4, 3};
                    case WARM_SEA -> new int[] {7, 6, 3};
                };
        firstRow = (8 * frequency + byTime[time]) * DISTANCES;
    }

    private static double[][] read() {
        try (InputStream in = Objects.requireNonNull(Figure.class.getResourceAsStream("curves.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> Character.isDigit(line.charAt(0)))
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .skip(DISTANCE_COLUMN)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int frequency() {
        return frequency;
    }

    /** By indexes in {@link #HEIGHTS_M} and {@link #DISTANCES_KM}. */
    double tabulated(int height, int distance) {
        return ROWS[firstRow + distance][1 + height];
    }

    /** One height's curve at any distance (13). */
    double field(int height, double km) {
        int near = Formulas.lower(DISTANCES_KM, km);
        double share = Formulas.logShare(km, DISTANCES_KM[near], DISTANCES_KM[near + 1]);
        return Formulas.between(tabulated(height, near), tabulated(height, near + 1), share);
    }
}
