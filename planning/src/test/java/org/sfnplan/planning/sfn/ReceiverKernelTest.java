package org.sfnplan.planning.sfn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.field.Paths;

class ReceiverKernelTest {
    private static final int PLACES = 1003;

    static Stream<String> receptions() {
        return Stream.of("first", "first-strong", "strongest", "center", "best")
                .flatMap(sync -> Stream.of(
                                "echo_weight: linear, probability: product",
                                "echo_weight: linear, probability: joint, k: 0.6",
                                "echo_weight: quadratic, probability: product, sigma_db: 8",
                                "echo_weight: quadratic, probability: joint")
                        .map(rest -> "sync: " + sync + ", " + rest));
    }

    @ParameterizedTest
    @MethodSource("receptions")
    void agreesWithThePlainReceiver(String reception) {
        Receiver receiver = Receptions.with(reception);
        SplittableRandom random = new SplittableRandom(1);
        Signals own = random(random, 5, 60);
        Signals foreign = random(random, 2, 15);
        ReceiverKernel kernel = new ReceiverKernel(receiver, PLACES);
        float[] probability = Lanes.array(PLACES);

        kernel.receive(own, PowerSum.of(foreign), probability);

        float[] sinrDb = kernel.sinrDb();
        for (int i = 0; i < PLACES; i++) {
            Receiver.Outcome plain = receiver.receive(
                    at(own, i),
                    at(foreign, i).stream().map(Receiver.Signal::power).toList());
            assertThat((double) probability[i]).as("place %d", i).isCloseTo(plain.probability(), within(2e-4));
            assertThat((double) sinrDb[i]).as("place %d", i).isCloseTo(plain.sinrDb(), within(0.01));
        }
    }

    /** A third of the signals are off, so some places have none. */
    private static Signals random(SplittableRandom random, int count, double maxDb) {
        Signals signals = new Signals(PLACES, count);
        for (int t = 0; t < count; t++) {
            float[] power = Lanes.array(PLACES);
            Paths paths = new Paths(
                    PLACES, Lanes.array(PLACES), Lanes.array(PLACES), Lanes.array(PLACES), Lanes.array(PLACES));
            for (int i = 0; i < PLACES; i++) {
                power[i] = random.nextInt(3) == 0 ? 0 : (float) Math.pow(10, random.nextDouble(-10, maxDb) / 10);
                paths.distanceKm()[i] = (float) random.nextDouble(i < PLACES / 2 ? 15 : 130);
            }
            signals.add(power, paths, random.nextDouble(-20, 40));
        }
        return signals;
    }

    private static List<Receiver.Signal> at(Signals signals, int place) {
        return IntStream.range(0, signals.size())
                .mapToObj(t -> new Receiver.Signal(
                        signals.power(t)[place],
                        signals.paths(t).distanceKm()[place] / 0.299792458 + signals.delayUs(t)))
                .toList();
    }
}
