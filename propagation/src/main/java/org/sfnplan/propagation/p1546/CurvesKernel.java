package org.sfnplan.propagation.p1546;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Link;

/** {@link Curves} and {@link MixedPath} for many paths. Each path's place in the tables is found once, for all figures. */
final class CurvesKernel {
    private static final int COLUMNS = Figure.DISTANCES_KM.length;
    /** Every nominal height is a multiple of this, as every nominal distance is a whole number. */
    private static final float HEIGHT_UNIT_M = 2.5f;

    private static final Axis DISTANCE = Axis.of(Figure.DISTANCES_KM, 1);
    private static final Axis HEIGHT = Axis.of(Figure.HEIGHTS_M, HEIGHT_UNIT_M);
    private static final float LOWEST_M = (float) TransmitterHeight.LOWEST_CURVE_M;
    private static final int VALLEY_STEP_M = 5;
    private static final int VALLEY_STEPS = 2000;
    /** By nominal frequency, and by depth. */
    private static final float[][] VALLEY_DB = IntStream.range(0, Figure.FREQUENCIES_MHZ.length)
            .mapToObj(frequency ->
                    floats(VALLEY_STEPS + 2, i -> TransmitterHeight.valleyDb(frequency, -i * VALLEY_STEP_M)))
            .toArray(float[][]::new);

    /** Nominal values on a logarithmic scale, with the lower neighbour of each whole number of units. */
    private record Axis(int[] lowers, float[] logs, float[] perLog) {
        static Axis of(double[] nominal, double unit) {
            return new Axis(
                    IntStream.rangeClosed(0, (int) (nominal[nominal.length - 1] / unit))
                            .map(units -> Formulas.lower(nominal, units * unit))
                            .toArray(),
                    floats(nominal.length, i -> Math.log10(nominal[i])),
                    floats(nominal.length - 1, i -> 1 / Math.log10(nominal[i + 1] / nominal[i])));
        }

        int lower(float units) {
            return lowers[Math.min((int) units, lowers.length - 1)];
        }

        float share(int lower, float log) {
            return (log - logs[lower]) * perLog[lower];
        }
    }

    private final Link link;
    private final float[] km;
    private final float[] heightM;
    private final float[] maxField;
    private final int[] corners;
    private final float[] distanceShare;
    private final float[] heightShare;

    /** Distances are 1 km or more. */
    CurvesKernel(Link link, float[] km, float[] logKm, float[] heightM, float[] maxField) {
        this.link = link;
        this.km = km;
        this.heightM = heightM;
        this.maxField = maxField;
        corners = new int[km.length];
        distanceShare = new float[km.length];
        heightShare = new float[km.length];
        Lanes.log(heightM, P1546Kernel.LOG10_PER_LN, heightShare, km.length);
        locate(logKm);
    }

    private void locate(float[] logKm) {
        for (int i = 0; i < km.length; i++) {
            int column = DISTANCE.lower(km[i]);
            distanceShare[i] = DISTANCE.share(column, logKm[i]);
            if (heightM[i] >= LOWEST_M) {
                int low = HEIGHT.lower(heightM[i] * (1 / HEIGHT_UNIT_M));
                heightShare[i] = HEIGHT.share(low, heightShare[i]);
                corners[i] = (low + 1) * COLUMNS + column;
            } else {
                heightShare[i] = heightM[i] > 0 ? heightM[i] / LOWEST_M : 0;
                corners[i] = column;
            }
        }
    }

    /** Over the sea, this holds only where the sea's rules are those of the land. */
    float[] fields(Zone zone) {
        Curves.Bracket times = Curves.Bracket.ofTime(link.timePercent());
        Curves.Bracket frequencies = Curves.Bracket.ofFrequency(link.frequencyMhz());
        float[] fields = new float[km.length];
        for (int time : times.used()) {
            float[] atTime = times.used().length == 1 ? fields : new float[km.length];
            for (int frequency : frequencies.used()) {
                add(
                        table(new Figure(zone, frequency, time)),
                        VALLEY_DB[frequency],
                        (float) frequencies.weight(frequency),
                        atTime);
            }
            if (link.frequencyMhz() > 2000) {
                for (int i = 0; i < atTime.length; i++) {
                    atTime[i] = Math.min(atTime[i], maxField[i]);
                }
            }
            if (times.used().length > 1) {
                float weight = (float) times.weight(time);
                for (int i = 0; i < fields.length; i++) {
                    fields[i] += weight * atTime[i];
                }
            }
        }
        return fields;
    }

    /** A row for 0 m, and one for each nominal height. */
    private static float[] table(Figure figure) {
        return floats(
                (Figure.HEIGHTS_M.length + 1) * COLUMNS,
                i -> i < COLUMNS
                        ? TransmitterHeight.atZero(figure, Figure.DISTANCES_KM[i])
                        : figure.tabulated(i / COLUMNS - 1, i % COLUMNS));
    }

    private void add(float[] table, float[] valleyDb, float weight, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            int at = corners[i];
            float low = table[at] + (table[at + 1] - table[at]) * distanceShare[i];
            float high = table[at + COLUMNS] + (table[at + COLUMNS + 1] - table[at + COLUMNS]) * distanceShare[i];
            float field = low + (high - low) * heightShare[i];
            if (at >= COLUMNS) {
                field = field > maxField[i] ? maxField[i] : field;
            } else if (heightM[i] < 0) {
                float steps = heightM[i] * (-1f / VALLEY_STEP_M);
                int whole = Math.min((int) steps, VALLEY_STEPS);
                field += valleyDb[whole] + (valleyDb[whole + 1] - valleyDb[whole]) * (steps - whole);
            }
            sums[i] += weight * field;
        }
    }

    float[] mixedFields(Zone sea, float[] seaShare) {
        float[] fields = fields(Zone.LAND);
        float[] seaFields = seaFields(sea, seaShare);
        float[] weight = new float[km.length];
        for (int i = 0; i < weight.length; i++) {
            weight[i] = 1 - seaShare[i];
        }
        Lanes.log(weight, 2f / 3, weight, km.length);
        Lanes.exp(weight, 1, 0, weight, km.length);
        for (int i = 0; i < weight.length; i++) {
            weight[i] = Math.max(1 - weight[i], 0);
        }
        Lanes.log(weight, 1, weight, km.length);
        for (int i = 0; i < weight.length; i++) {
            weight[i] *= Math.max(1, 1 + (seaFields[i] - fields[i]) / 40);
        }
        Lanes.exp(weight, 1, 0, weight, km.length);
        for (int i = 0; i < weight.length; i++) {
            fields[i] += weight[i] * (seaFields[i] - fields[i]);
        }
        return fields;
    }

    /** Low antennas and low frequencies have their own rules at sea, which are left to the plain calculation. */
    private float[] seaFields(Zone sea, float[] seaShare) {
        float[] fields = fields(sea);
        boolean lowFrequency = link.frequencyMhz() < Figure.FREQUENCIES_MHZ[0];
        for (int i = 0; i < fields.length; i++) {
            if (seaShare[i] > 0 && (heightM[i] < LOWEST_M || lowFrequency)) {
                double overSeaM = Math.max(heightM[i], TransmitterHeight.MIN_OVER_SEA_M);
                fields[i] = (float) Method.field(sea, link, overSeaM, km[i], maxField[i]);
            }
        }
        return fields;
    }

    private static float[] floats(int count, IntToDoubleFunction value) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }
}
