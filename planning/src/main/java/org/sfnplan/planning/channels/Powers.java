package org.sfnplan.planning.channels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sfnplan.propagation.Radio;

/** ERPs to offer as remedies, with three figures, and rounded to the safe side. */
final class Powers {
    private static final int DEEPEST_CUT_DB = 50;

    private Powers() {}

    static double atMost(double erpKw) {
        return BigDecimal.valueOf(erpKw)
                .round(new MathContext(3, RoundingMode.FLOOR))
                .doubleValue();
    }

    static double atLeast(double erpKw) {
        return BigDecimal.valueOf(erpKw)
                .round(new MathContext(3, RoundingMode.CEILING))
                .doubleValue();
    }

    /**
     * The largest lower ERP that passes, to 0.1 dB. It steps down and does not bisect: a contour that shrinks crosses
     * hills and valleys, so a lower ERP may fail where a higher one passes.
     */
    static OptionalDouble largest(Station station, Predicate<Station> passes) {
        IntToDoubleFunction cutKw = tenthsDb -> atMost(station.erpKw() * Radio.powerRatio(-tenthsDb / 10.0));
        IntPredicate enough = tenthsDb -> passes.test(station.on(station.channel(), cutKw.applyAsDouble(tenthsDb)));
        return IntStream.rangeClosed(1, DEEPEST_CUT_DB)
                .map(db -> 10 * db)
                .filter(enough)
                .limit(1)
                .flatMap(coarse -> IntStream.rangeClosed(coarse - 9, coarse).filter(enough))
                .mapToDouble(cutKw)
                .findFirst();
    }
}
