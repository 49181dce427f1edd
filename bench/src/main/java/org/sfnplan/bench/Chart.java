package org.sfnplan.bench;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Curves against distance, in panels one under another, as SVG. */
final class Chart {
    private static final int LEFT = 60;
    private static final int WIDTH = 620;
    private static final int LEGEND = 150;
    private static final int GAP = 16;

    private final StringBuilder svg = new StringBuilder();
    private final int fromKm;
    private final int toKm;
    private final int tickKm;
    private int top;
    private int bottom;
    private int min;
    private int max;
    private int named;

    Chart(int fromKm, int toKm, int tickKm) {
        this.fromKm = fromKm;
        this.toKm = toKm;
        this.tickKm = tickKm;
    }

    /** Starts a panel, which takes the lines that follow. */
    void panel(String unit, int height, int lowest, int highest, int tick) {
        top = bottom + GAP;
        bottom = top + height;
        min = lowest;
        max = highest;
        for (int value = min; value <= max; value += tick) {
            add("<path d='M%d %.1fh%d' stroke='#ddd'/>", LEFT, y(value), WIDTH);
            add("<text x='%d' y='%.1f' text-anchor='end'>%d</text>", LEFT - 6, y(value) + 4, value);
        }
        for (int km = fromKm; km <= toKm; km += tickKm) {
            add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(km), top, bottom);
        }
        add("<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>%s</text>", (top + bottom) / 2, unit);
    }

    void line(String name, int rgb, double stepKm, DoubleUnaryOperator value) {
        add("<polyline fill='none' stroke='#%06x' stroke-width='1.5' points='", rgb);
        for (int i = 1; fromKm + i * stepKm <= toKm; i++) {
            double km = fromKm + i * stepKm;
            add("%.0f,%.1f ", x(km), y(Math.clamp(value.applyAsDouble(km), min, max)));
        }
        add("'/>%n");
        if (!name.isEmpty()) {
            int y = top + 20 * ++named;
            add("<path d='M%d %dh20' stroke='#%06x' stroke-width='3'/>", LEFT + WIDTH + 12, y - 4, rgb);
            add("<text x='%d' y='%d'>%s</text>%n", LEFT + WIDTH + 38, y, name);
        }
    }

    String toSvg() {
        for (int km = fromKm; km <= toKm; km += tickKm) {
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle'>%d%s</text>",
                    x(km), bottom + 18, km, km == toKm ? " km" : "");
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + (LEFT + WIDTH + LEGEND) + "' height='"
                + (bottom + 30)
                + "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n" + svg
                + "\n</svg>\n";
    }

    private double x(double km) {
        return LEFT + WIDTH * (km - fromKm) / (toKm - fromKm);
    }

    private double y(double value) {
        return bottom - (bottom - top) * (value - min) / (max - min);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
