package org.sfnplan.spectrum.efficiency;

import java.util.List;
import java.util.OptionalDouble;
import org.sfnplan.spectrum.Result;

/** A system's efficiency in the unit of its class, with any other figures that head its result. */
record Outcome(double efficiency, Measure measure, Delivery delivery, List<Result.Figure> figures) {
    /** What any class can be compared by. Users and bit rate are those of the busy hour, where the inputs give them. */
    record Delivery(OptionalDouble users, OptionalDouble kbps, double bandwidthMhz, double deniedKm2) {
        /** Of users who each take the same rate. */
        static Delivery of(OptionalDouble users, OptionalDouble userKbps, double bandwidthMhz, double deniedKm2) {
            OptionalDouble kbps = users.isPresent() && userKbps.isPresent()
                    ? OptionalDouble.of(users.getAsDouble() * userKbps.getAsDouble())
                    : OptionalDouble.empty();
            return new Delivery(users, kbps, bandwidthMhz, deniedKm2);
        }
    }

    Outcome(double efficiency, Measure measure, Delivery delivery) {
        this(efficiency, measure, delivery, List.of());
    }
}
