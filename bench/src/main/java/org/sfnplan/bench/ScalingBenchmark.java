package org.sfnplan.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sfnplan.planning.sfn.Coverage;
import org.sfnplan.planning.sfn.Stopwatch;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.planning.sfn.Workspace;
import org.sfnplan.propagation.field.LossCache;
import org.sfnplan.raster.Progress;
import org.sfnplan.raster.Workers;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.geo.LatLon;

/** How the time of a coverage run grows with threads and cells, and what a whole process takes. */
final class ScalingBenchmark {
    private static final String MODEL = "hata-deygout";
    private static final double ROOT_10 = Math.sqrt(10);

    private ScalingBenchmark() {}

    static void wholeProcess(Timing splat) {
        Runnable run = () -> Programs.coverage(Cases.oneTransmitterYaml(MODEL, Cases.RADIUS_KM, 90), 1, "");
        // This builds the server if need be, and imports the terrain.
        run.run();
        Timing timing = Timing.repeat(5, run);
        double ratio = splat.seconds() / timing.seconds();
        System.out.printf(
                Locale.ROOT,
                "  %-34s %s %27.1f × SPLAT!%s%n",
                "coverage, whole process",
                timing,
                ratio,
                Bench.verdict("at least 3", ratio >= 3));
    }

    static void scaling() {
        System.out.printf("%nAll layers of one transmitter, warm, with no files written%n");
        Timing base = layers(Cases.RADIUS_KM, 90, 1);
        System.out.printf("  %-34s %s%n", "50 km, 90 m, one thread", base);
        Timing two = layers(Cases.RADIUS_KM, 90, 2);
        print("on two threads", two, base.seconds() / two.seconds(), "as fast", "at least 1.8", ratio -> ratio >= 1.8);
        Timing near = layers(Cases.RADIUS_KM / ROOT_10, 90, 1);
        print(
                "a tenth of the cells, by radius",
                near,
                base.seconds() / near.seconds(),
                "as fast",
                "at most 15",
                ratio -> ratio <= 15);
        Timing fine = layers(Cases.RADIUS_KM, 90 / ROOT_10, 1);
        print(
                "ten times the cells, by resolution",
                fine,
                fine.seconds() / base.seconds(),
                "as long",
                "at most 15",
                ratio -> ratio <= 15);
    }

    private static void print(
            String name, Timing timing, double ratio, String sense, String target, DoublePredicate met) {
        System.out.printf(
                Locale.ROOT,
                "  %-34s %s %6.2f × %s%s%n",
                name,
                timing,
                ratio,
                sense,
                Bench.verdict(target, met.test(ratio)));
    }

    private static Timing layers(double radiusKm, double cellM, int threads) {
        Study opened = Cases.study(Cases.oneTransmitterYaml(MODEL, radiusKm, cellM));
        Runnable run = () -> {
            Workspace empty = new Workspace(Cases.scratch(), List.of(), new LossCache(64L << 20), new Workers(threads));
            new Coverage(new Study(opened.scenario(), opened.terrain(), empty))
                    .forEachBatch("fields", Progress.NONE, new Stopwatch(), batch -> {});
        };
        for (long end = System.nanoTime() + 4_000_000_000L; System.nanoTime() < end; ) {
            run.run();
        }
        return Timing.repeat(cellM < 90 ? 3 : 15, run);
    }

    /** Fails if the heap is too small. */
    static void largeJob() {
        String transmitters = IntStream.range(0, 20)
                .mapToObj(i -> {
                    LatLon at =
                            Geodesy.destination(new LatLon(-23, -47), 137.5 * i, 85_000 * Math.sqrt((i + 0.5) / 20));
                    return "{name: T" + i + ", lat: " + at.lat() + ", lon: " + at.lon() + ", height_m: 100, erp_kw: 2}";
                })
                .collect(Collectors.joining(", "));
        String yaml = """
                format: 1
                area: {lat: -23, lon: -47, radius_km: 100}
                grid: {cell_m: 30}
                system: {channel: 24}
                propagation: {model: hata-deygout}
                transmitters: [%s]
                """.formatted(transmitters);
        int threads = Workers.allCores().threads();
        Timing timing = Timing.repeat(1, () -> Programs.coverage(yaml, threads, "-Xmx2g"));
        System.out.printf(
                Locale.ROOT,
                "%n20 transmitters, 100 km radius, 30 m cells, ran in a 2 GB heap: %.0f s on %d threads%n",
                timing.seconds(),
                threads);
    }
}
