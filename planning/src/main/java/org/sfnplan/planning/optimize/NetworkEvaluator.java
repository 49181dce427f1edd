package org.sfnplan.planning.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import org.jspecify.annotations.Nullable;
import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.planning.sfn.PowerSum;
import org.sfnplan.planning.sfn.Receiver;
import org.sfnplan.planning.sfn.ReceiverKernel;
import org.sfnplan.planning.sfn.Signals;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Usage;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Numbers;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.geo.LatLon;

/** Judges networks at the test points, many thousands a second, from paths that were traced once. Safe on any thread. */
public final class NetworkEvaluator {
    /** Each takes 20 bytes, so this is 1 GB. */
    private static final long MAX_PATHS = 50_000_000;

    private final Optimization optimization;
    private final Receiver receiver;
    private final Footprints service;
    private final PowerSum otherNetworks;
    private final @Nullable Footprints spill;
    private final ExposureScreen exposure;
    private final Queue<Scratch> spare = new ConcurrentLinkedQueue<>();

    /** One thread's working arrays. */
    private record Scratch(
            ReceiverKernel kernel, Signals signals, float[][] powers, float[] probability, float[] one, float[] sum) {}

    public NetworkEvaluator(Study study, Optimization optimization, Progress progress) {
        Scenario scenario = study.scenario();
        this.optimization = optimization;
        receiver = new Receiver(scenario.system(), scenario.reception());
        List<LatLon> testPoints = study.testPoints();
        checkSize(scenario, optimization, testPoints.size());

        int ownSites =
                scenario.transmitters().size() + optimization.candidates().size();
        int total = ownSites * (scenario.protectedPlaces().isPresent() ? 2 : 1)
                + scenario.interferers().size();
        AtomicInteger done = new AtomicInteger();
        Runnable step = () -> {
            progress.report("paths", done.incrementAndGet(), total);
            progress.stopIfCancelled();
        };
        service = new Footprints(study, optimization, testPoints, study::wanted, study.noiseDbuvm(), step);
        otherNetworks = PowerSum.of(service.signals(scenario.interferers(), study::interfering));
        spill = scenario.protectedPlaces()
                .map(p -> new Footprints(study, optimization, p.places(), study::interfering, p.limitDbuvm(), step))
                .orElse(null);
        exposure = new ExposureScreen(study, optimization, testPoints);
    }

    private static void checkSize(Scenario scenario, Optimization optimization, int testPoints) {
        if (testPoints == 0) {
            throw new InputException(scenario.source().file() + ": no test point falls in the area at a spacing of "
                    + Numbers.plain(scenario.testPoints().spacingKm()) + " km. Lower test_points.spacing_km.");
        }
        long masts = optimization.candidates().stream()
                .mapToLong(c -> c.masts().size())
                .sum();
        if (masts * testPoints > MAX_PATHS) {
            throw new InputException(scenario.source().file() + ": " + masts + " masts and " + testPoints
                    + " test points make more than " + MAX_PATHS + " paths. Use fewer sites, heights or test points.");
        }
    }

    Optimization optimization() {
        return optimization;
    }

    boolean hasTransmitters() {
        return service.existing().size() > 0;
    }

    public int testPoints() {
        return service.places();
    }

    List<Usage> usages() {
        return Stream.concat(service.usages().stream(), spill == null ? Stream.empty() : spill.usages().stream())
                .toList();
    }

    public Merit evaluate(List<Build> builds) {
        double[] erpKw = new double[builds.size()];
        double cost = 0;
        for (int b = 0; b < erpKw.length; b++) {
            erpKw[b] = builds.get(b).transmitter(optimization).erpKw();
            cost += builds.get(b).cost(optimization);
        }
        Scratch scratch = Objects.requireNonNullElseGet(spare.poll(), this::newScratch);
        Merit merit = new Merit(
                coveragePercent(builds, erpKw, scratch),
                spill == null ? 100 : protectedPercent(spill, builds, erpKw, scratch),
                exposure.safePercent(builds, erpKw),
                // To a millionth, so that 0.1 + 0.2 meets a budget of 0.3.
                Math.rint(cost * 1e6) / 1e6);
        spare.add(scratch);
        return merit;
    }

    private Scratch newScratch() {
        int sites = optimization.candidates().size();
        int protectedPoints = spill == null ? 0 : spill.places();
        return new Scratch(
                new ReceiverKernel(receiver, testPoints()),
                new Signals(testPoints(), service.existing().size() + sites),
                new float[sites][Lanes.padded(testPoints())],
                Lanes.array(testPoints()),
                Lanes.array(protectedPoints),
                Lanes.array(protectedPoints));
    }

    private double coveragePercent(List<Build> builds, double[] erpKw, Scratch scratch) {
        Signals signals = scratch.signals();
        signals.reset(service.existing());
        for (int b = 0; b < erpKw.length; b++) {
            service.radiate(builds.get(b), erpKw[b], scratch.powers()[b]);
            signals.add(
                    scratch.powers()[b],
                    service.paths(builds.get(b)),
                    builds.get(b).delayUs());
        }
        scratch.kernel().receive(signals, otherNetworks, scratch.probability());
        int uncovered =
                countBelow(scratch.probability(), testPoints(), scratch.kernel().threshold());
        return 100.0 * (testPoints() - uncovered) / testPoints();
    }

    private static double protectedPercent(Footprints spill, List<Build> builds, double[] erpKw, Scratch scratch) {
        float[] sum = scratch.sum();
        Arrays.fill(sum, 0);
        for (int t = 0; t < spill.existing().size(); t++) {
            add(spill.existing().power(t), sum);
        }
        for (int b = 0; b < erpKw.length; b++) {
            spill.radiate(builds.get(b), erpKw[b], scratch.one());
            add(scratch.one(), sum);
        }
        return 100.0 * countBelow(sum, spill.places(), 1) / spill.places();
    }

    private static void add(float[] values, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += values[i];
        }
    }

    private static int countBelow(float[] values, int count, float limit) {
        int below = 0;
        int i = 0;
        for (; i + Lanes.COUNT <= count; i += Lanes.COUNT) {
            below += FloatVector.fromArray(Lanes.FLOATS, values, i).lt(limit).trueCount();
        }
        for (; i < count; i++) {
            below += values[i] < limit ? 1 : 0;
        }
        return below;
    }
}
