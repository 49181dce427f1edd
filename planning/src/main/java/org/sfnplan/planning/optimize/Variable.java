package org.sfnplan.planning.optimize;

import java.util.SplittableRandom;

/** One thing that a search may change. A candidate holds one number for each. */
public sealed interface Variable {
    double random(SplittableRandom random);

    /** Another value, for a neighbour. */
    double changed(double value, SplittableRandom random);

    /** Whether there is only one value. */
    boolean isFixed();

    /** One of {@code count} options, by its index. */
    record Choice(int count) implements Variable {
        @Override
        public double random(SplittableRandom random) {
            return random.nextInt(count);
        }

        @Override
        public double changed(double value, SplittableRandom random) {
            return ((int) value + 1 + random.nextInt(count - 1)) % count;
        }

        @Override
        public boolean isFixed() {
            return count == 1;
        }
    }

    /** A number that moves by normal steps of deviation {@code step}. If it {@code wraps}, max is the same as min. */
    record Span(double min, double max, double step, boolean wraps) implements Variable {
        @Override
        public double random(SplittableRandom random) {
            return min + (max - min) * random.nextDouble();
        }

        @Override
        public double changed(double value, SplittableRandom random) {
            double moved = value + step * random.nextGaussian();
            return wraps ? moved - (max - min) * Math.floor((moved - min) / (max - min)) : Math.clamp(moved, min, max);
        }

        @Override
        public boolean isFixed() {
            return min == max;
        }
    }
}
