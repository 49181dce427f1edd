package org.sfnplan.spectrum.demand;

import java.util.List;
import java.util.stream.IntStream;

/** Step 7: one M/G/1 queue with non-pre-emptive priorities, the first flow highest. */
record PacketQueue(List<Flow> flows) {
    private static final int BISECTIONS = 60;

    record Flow(double kbps, double meanKbit, double secondMomentKbit2, double maxDelayS) {}

    /** Waiting and sending, at a capacity above all the traffic. */
    double meanDelayS(int flow, double capacityKbps) {
        return delayS(flow, residual(), capacityKbps, capacityKbps - trafficUpTo(flow));
    }

    /** The least at which this flow has its mean delay. */
    double capacityKbps(int flow) {
        Flow own = flows.get(flow);
        double residual = residual();
        double traffic = trafficUpTo(flow);
        // The unknown is the spare capacity. With this much, waiting and sending each take half the delay at most.
        double high = Math.max(Math.sqrt(residual / own.maxDelayS()), 2 * own.meanKbit() / own.maxDelayS());
        double low = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double spare = (low + high) / 2;
            if (delayS(flow, residual, traffic + spare, spare) > own.maxDelayS()) {
                low = spare;
            } else {
                high = spare;
            }
        }
        return traffic + high;
    }

    double capacityKbps() {
        return IntStream.range(0, flows.size())
                .mapToDouble(this::capacityKbps)
                .max()
                .orElse(0);
    }

    private double delayS(int flow, double residual, double capacityKbps, double spareKbps) {
        Flow own = flows.get(flow);
        return residual / (2 * spareKbps * (spareKbps + own.kbps())) + own.meanKbit() / capacityKbps;
    }

    /** Σ λ × second moment: a packet of any priority may be in service when another arrives. */
    private double residual() {
        return flows.stream()
                .mapToDouble(flow -> flow.kbps() / flow.meanKbit() * flow.secondMomentKbit2())
                .sum();
    }

    private double trafficUpTo(int flow) {
        return flows.subList(0, flow + 1).stream().mapToDouble(Flow::kbps).sum();
    }
}
