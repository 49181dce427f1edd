package org.sfnplan.server.export;

import java.util.List;
import java.util.stream.Collectors;
import org.sfnplan.planning.scenario.Keys;
import org.sfnplan.raster.InputException;

/** Reads one of a few words from an option or a request. */
public final class Choice {
    private Choice() {}

    public static <E extends Enum<E>> E of(Class<E> type, String name, String word) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(constant -> Keys.of(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException(name + " must be one of "
                        + all.stream().map(Keys::of).collect(Collectors.joining(", ")) + ", but is '" + word + "'."));
    }
}
