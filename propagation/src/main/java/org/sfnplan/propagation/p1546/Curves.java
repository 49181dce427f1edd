package org.sfnplan.propagation.p1546;

import java.util.function.IntToDoubleFunction;

/** The field over land alone or sea alone, between the figures' frequencies (§6) and times (§7). */
record Curves(Zone zone, double frequencyMhz, TransmitterHeight height) {
    /** Two neighbouring nominal values, by the lower one's index, and how far a value lies toward the upper. */
    record Bracket(int lower, double share) {
        static Bracket ofFrequency(double frequencyMhz) {
            double[] nominal = Figure.FREQUENCIES_MHZ;
            int lower = Formulas.lower(nominal, frequencyMhz);
            return new Bracket(lower, Formulas.logShare(frequencyMhz, nominal[lower], nominal[lower + 1]));
        }

        static Bracket ofTime(double percent) {
            int lower = Formulas.lower(Figure.TIMES_PERCENT, percent);
            double from = Formulas.inverseNormal(Figure.TIMES_PERCENT[lower] / 100);
            double to = Formulas.inverseNormal(Figure.TIMES_PERCENT[lower + 1] / 100);
            return new Bracket(lower, (from - Formulas.inverseNormal(percent / 100)) / (from - to));
        }

        double weight(int index) {
            return index == lower ? 1 - share : share;
        }

        /** The indexes that have any weight. */
        int[] used() {
            return share == 0 || share == 1 ? new int[] {lower + (int) share} : new int[] {lower, lower + 1};
        }

        double interpolate(IntToDoubleFunction value) {
            double sum = 0;
            for (int index : used()) {
                sum += weight(index) * value.applyAsDouble(index);
            }
            return sum;
        }
    }

    double field(double km) {
        return Bracket.ofTime(height.timePercent()).interpolate(time -> atTime(time, km));
    }

    private double atTime(int time, double km) {
        double clearAt600Km = Formulas.fresnelClearKm(600, height.heightM(), 10);
        if (zone == Zone.LAND || frequencyMhz >= 100 || km >= clearAt600Km) {
            return betweenFrequencies(time, km);
        }
        // Short sea paths under 100 MHz (15).
        double clearKm = Formulas.fresnelClearKm(frequencyMhz, height.heightM(), 10);
        if (km <= clearKm) {
            return MaximumField.overSea(km, height.timePercent());
        }
        return Formulas.between(
                MaximumField.overSea(clearKm, height.timePercent()),
                betweenFrequencies(time, clearAt600Km),
                Formulas.logShare(km, clearKm, clearAt600Km));
    }

    private double betweenFrequencies(int time, double km) {
        double field = Bracket.ofFrequency(frequencyMhz).interpolate(frequency -> {
            Figure figure = new Figure(zone, frequency, time);
            return zone == Zone.LAND ? height.overLand(figure, km) : height.overSea(figure, km);
        });
        return frequencyMhz > 2000 ? Math.min(field, height.maxField()) : field;
    }
}
