package org.sfnplan.server;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sfnplan.planning.scenario.Example;
import org.sfnplan.planning.scenario.Keys;

/** Facts about this installation. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "development");
    }

    /** The example scenarios, in the folder that the launcher names. */
    public static List<Path> examples() {
        Path data = root().resolve("data").normalize();
        return Arrays.stream(Example.values())
                .map(example -> data.resolve(Keys.of(example) + ".yaml"))
                .toList();
    }

    /** The JSON Schema of a scenario. */
    public static Path schema() {
        return root().resolve("docs").resolve("scenario.schema.json");
    }

    private static Path root() {
        return Path.of(System.getProperty("sfnplan.root", "."));
    }
}
