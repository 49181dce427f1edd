package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.model.Assis;
import org.sfnplan.propagation.model.FreeSpace;
import org.sfnplan.propagation.model.Hata;
import org.sfnplan.propagation.path.PathModel;

/** Reads a scenario's {@code propagation}. */
final class PropagationReader {
    private static final Range TIME_PERCENT = Range.of(1, 99);

    private PropagationReader() {}

    static Propagation read(Section scenario, boolean missingIsSea) {
        Section propagation = scenario.section(
                "propagation",
                "model",
                "environment",
                "clutter_height_m",
                "land_cover",
                "sea",
                "time_percent",
                "interference_time_percent");
        return new Propagation(
                model(propagation),
                CoverReader.read(propagation, missingIsSea),
                propagation.number("time_percent", TIME_PERCENT, 50),
                propagation.number("interference_time_percent", TIME_PERCENT, 10));
    }

    private static PathModel model(Section propagation) {
        return switch (propagation
                .get("model")
                .choice(List.of("free-space", "hata", "hata-deygout", "deygout-assis"))) {
            case "deygout-assis" -> new Assis();
            case "hata" -> new Hata(false);
            case "hata-deygout" -> new Hata(true);
            default -> new FreeSpace();
        };
    }
}
