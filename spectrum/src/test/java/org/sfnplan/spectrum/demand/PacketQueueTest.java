package org.sfnplan.spectrum.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.sfnplan.spectrum.demand.PacketQueue.Flow;

class PacketQueueTest {
    @Test
    void oneFlowOfExponentialPacketsIsMM1() {
        // The delay is s / (C − T), so C = 600 + 2 / 0.005.
        assertThat(new PacketQueue(List.of(new Flow(600, 2, 8, 0.005))).capacityKbps())
                .isCloseTo(1000, within(1e-9));
    }

    @Test
    void theDelaysAgreeWithASimulation() {
        // Packets of one size, exponential ones, and ones uniform from 0 to 8 kbit.
        SplittableRandom random = new SplittableRandom(1);
        List<DoubleSupplier> sizes =
                List.of(() -> 1, () -> 2 * random.nextExponential(), () -> 8 * random.nextDouble());
        List<Flow> flows =
                List.of(new Flow(200, 1, 1, 0.004), new Flow(300, 2, 8, 0.008), new Flow(250, 4, 64.0 / 3, 0.02));
        PacketQueue queue = new PacketQueue(flows);
        double capacity = queue.capacityKbps();
        double[] arrivals = flows.stream()
                .mapToDouble(flow -> random.nextExponential() * flow.meanKbit() / flow.kbps())
                .toArray();
        double[] delays = new double[3];
        int[] counts = new int[3];
        double now = 0;
        for (int packet = 0; packet < 20_000_000; packet++) {
            now = Math.max(now, Math.min(arrivals[0], Math.min(arrivals[1], arrivals[2])));
            int next = arrivals[0] <= now ? 0 : arrivals[1] <= now ? 1 : 2;
            now += sizes.get(next).getAsDouble() / capacity;
            delays[next] += now - arrivals[next];
            counts[next]++;
            arrivals[next] += random.nextExponential()
                    * flows.get(next).meanKbit()
                    / flows.get(next).kbps();
        }
        double tightest = 0;
        for (int flow = 0; flow < 3; flow++) {
            double simulated = delays[flow] / counts[flow];
            assertThat(queue.meanDelayS(flow, capacity)).isCloseTo(simulated, withinPercentage(1));
            tightest = Math.max(tightest, simulated / flows.get(flow).maxDelayS());
        }
        assertThat(tightest).isCloseTo(1, within(0.01));
    }
}
