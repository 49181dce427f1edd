package org.sfnplan.spectrum.demand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** The inverse question: how far can one input grow before the adjusted spectrum exceeds this width? */
public record Band(double widthMhz, Input input) {
    public static final double MAX_MHZ = 100_000;
    static final double LEAST_FACTOR = 1e-6;
    static final double GREATEST_FACTOR = 1e6;

    /** The inputs with which the need grows. */
    static final List<Input> INPUTS = List.of(Input.USERS, Input.RADIUS, Input.RATE);

    private static final MathContext DIGITS = new MathContext(4, RoundingMode.FLOOR);

    /** To four digits, rounded down; 0 if no factor fits, and {@link #GREATEST_FACTOR} if all do. */
    double largestFactor(DoubleUnaryOperator needMhz) {
        DoublePredicate fits = factor -> needMhz.applyAsDouble(factor) <= widthMhz * (1 + 1e-12);
        if (!fits.test(LEAST_FACTOR)) {
            return 0;
        }
        double low = LEAST_FACTOR;
        double high = 1;
        for (; fits.test(high); high *= 2) {
            low = high;
            if (low >= GREATEST_FACTOR) {
                return GREATEST_FACTOR;
            }
        }
        // The need rises in steps, so this bisects. It tries only four-digit factors: the answer is one that was tried.
        while (true) {
            double middle = BigDecimal.valueOf((low + high) / 2).round(DIGITS).doubleValue();
            if (middle <= low) {
                return low;
            }
            if (fits.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
    }
}
