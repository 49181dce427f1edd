package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.model.Assis;
import org.sfnplan.propagation.model.FreeSpace;
import org.sfnplan.propagation.model.Hata;
import org.sfnplan.propagation.p1546.P1546;
import org.sfnplan.propagation.p1812.P1812;
import org.sfnplan.propagation.path.PathModel;
import org.sfnplan.raster.cover.CoverSource;

/** Reads a scenario's {@code propagation}. */
final class PropagationReader {
    private static final Range TIME_PERCENT = Range.of(1, 99);
    private static final List<String> SEA_TYPES = List.of("warm", "cold");

    private PropagationReader() {}

    static Propagation read(Section scenario, boolean missingIsSea) {
        Section propagation = scenario.section(
                "propagation",
                "model",
                "environment",
                "clutter_height_m",
                "land_cover",
                "sea",
                "sea_type",
                "delta_n",
                "n0",
                "polarization",
                "time_percent",
                "interference_time_percent");
        CoverSource cover = CoverReader.read(propagation, missingIsSea);
        return new Propagation(
                model(propagation, cover),
                cover,
                propagation.number("time_percent", TIME_PERCENT, 50),
                propagation.number("interference_time_percent", TIME_PERCENT, 10));
    }

    private static PathModel model(Section propagation, CoverSource cover) {
        // Checked for every model, so that a change of model alone is never what breaks a file.
        propagation.find("sea_type").ifPresent(type -> type.choice(SEA_TYPES));
        String name = propagation
                .get("model")
                .choice(List.of("free-space", "hata", "hata-deygout", "deygout-assis", "p1546", "p1812"));
        if (!name.equals("p1812")) {
            propagation.forbid("unless the model is p1812", "delta_n", "n0", "polarization");
        }
        return switch (name) {
            case "p1812" -> p1812(propagation, "polarization");
            case "deygout-assis" -> new Assis();
            case "p1546" ->
                new P1546(
                        cover.mayHaveSea()
                                && propagation
                                        .choice("sea_type", SEA_TYPES, "warm")
                                        .equals("warm"),
                        cover.mayHaveSea());
            case "hata" -> new Hata(false);
            case "hata-deygout" -> new Hata(true);
            default -> new FreeSpace();
        };
    }

    /** The ITU's case files spell polarization their own way. */
    static P1812 p1812(Section keys, String polarizationKey) {
        return new P1812(
                keys.number("delta_n", Range.of(1, 150), P1812.STANDARD.lapseRate()),
                keys.number("n0", Range.of(200, 500), P1812.STANDARD.seaLevelRefractivity()),
                keys.choice(polarizationKey, P1812.STANDARD.polarization()));
    }
}
