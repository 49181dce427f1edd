package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.propagation.model.Environment;
import org.sfnplan.propagation.model.FreeSpace;
import org.sfnplan.propagation.model.Hata;

/** Reads a scenario's {@code propagation}. */
final class PropagationReader {
    private static final Range TIME_PERCENT = Range.of(1, 99);

    private PropagationReader() {}

    static Propagation read(Section scenario) {
        Section propagation =
                scenario.section("propagation", "model", "environment", "time_percent", "interference_time_percent");
        String name = propagation.get("model").choice(List.of("free-space", "hata", "hata-deygout"));
        Environment environment = propagation.choice("environment", Environment.URBAN);
        return new Propagation(
                name.equals("free-space") ? new FreeSpace() : new Hata(environment, name.equals("hata-deygout")),
                propagation.number("time_percent", TIME_PERCENT, 50),
                propagation.number("interference_time_percent", TIME_PERCENT, 10));
    }
}
