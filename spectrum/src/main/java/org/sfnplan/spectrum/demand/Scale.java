package org.sfnplan.spectrum.demand;

import java.util.EnumMap;
import java.util.Map;

/** A factor on each input: 1 unless given. */
public record Scale(Map<Input, Double> factors) {
    public static final Scale NONE = new Scale(Map.of());

    double of(Input input) {
        return factors.getOrDefault(input, 1.0);
    }

    public Scale times(Input input, double factor) {
        Map<Input, Double> more = new EnumMap<>(Input.class);
        more.putAll(factors);
        more.put(input, of(input) * factor);
        return new Scale(more);
    }

    Scale times(Scale other) {
        Scale product = this;
        for (Input input : Input.values()) {
            product = product.times(input, other.of(input));
        }
        return product;
    }

    /** On a cell's sessions. */
    double sessions(boolean multicast) {
        return multicast ? 1 : of(Input.USERS) * of(Input.RADIUS) * of(Input.RADIUS);
    }
}
