package org.sfnplan.spectrum.demand;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What each service category asks of the network: circuits a limit on blocking, packets one on the mean delay. */
record Categories(Map<Integer, Double> blocking, Map<Integer, Packets> packets) {
    static final int COUNT = 20;
    static final int LAST_CIRCUIT = 10;

    /** The top rate of very low, low, medium and high multimedia. Above them is super-high. */
    private static final List<Double> TOP_RATES_KBPS = List.of(16.0, 144.0, 2_000.0, 30_000.0);

    record Packets(double meanKbit, double secondMomentKbit2, double delayMs) {}

    static boolean isCircuit(int category) {
        return category <= LAST_CIRCUIT;
    }

    /** {@code trafficClass} is 0 for conversational, then streaming, interactive and background. */
    static int of(int trafficClass, double rateKbps) {
        return 5 * trafficClass
                + 1
                + (int) TOP_RATES_KBPS.stream().filter(top -> rateKbps <= top).count();
    }

    double blocking(int category) {
        return Objects.requireNonNull(blocking.get(category));
    }

    Packets packets(int category) {
        return Objects.requireNonNull(packets.get(category));
    }
}
