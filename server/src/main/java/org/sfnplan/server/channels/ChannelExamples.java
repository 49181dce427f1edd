package org.sfnplan.server.channels;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sfnplan.planning.scenario.Example;
import org.sfnplan.server.Product;

/** The plans that come with the program. They alone may run on stand-in terrain. */
public final class ChannelExamples {
    private static final List<String> NAMES =
            List.of("campinas-2008", "campinas-2008-published", "campinas-2008-analog");

    private ChannelExamples() {}

    public static Optional<Path> file(String name) {
        return Optional.of(name)
                .filter(NAMES::contains)
                .map(known -> Product.root().resolve("data").resolve("channels").resolve(known + ".csv"));
    }

    /** By its name, so that a copy may be edited; its stations must also keep to the example's outline. */
    public static Optional<Example> of(Path plan) {
        return NAMES.stream().anyMatch(name -> plan.endsWith(name + ".csv"))
                ? Optional.of(Example.CAMPINAS)
                : Optional.empty();
    }

    static Path outline() {
        return Product.root().resolve("data").resolve("campinas-area.geojson");
    }
}
