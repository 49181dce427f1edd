package org.sfnplan.propagation.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sfnplan.propagation.Profiles;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.terrain.RollingHills;

class DeygoutKernelTest {
    /** Given the very same samples, the pruned vector search must find what a full scan finds. */
    @Property(seed = "1", tries = 40)
    void agreesWithTheFullScan(
            @ForAll @IntRange(max = 100_000) int seed,
            @ForAll @IntRange(min = 0, max = 600) int reliefM,
            @ForAll @IntRange(min = 5, max = 300) int mastM) {
        int samples = 600;
        double stepM = 64;
        Link link = new Link(600, mastM, 10, 50);
        RollingHills hills = new RollingHills(seed, 600, reliefM);
        DoubleUnaryOperator groundM = d -> (float) hills.applyAsDouble(-22.3, d / 1e5);
        Ray ray = new Ray(stepM, samples * stepM, groundM.applyAsDouble(0) + mastM);
        Receivers receivers = Receivers.allocate(
                samples, Cover.of(Surface.of(Clutter.OPEN), false), new LatLon(0, 0), (float) groundM.applyAsDouble(0));
        for (int i = 0; i < samples; i++) {
            ray.groundM()[i] = (float) groundM.applyAsDouble(i * stepM);
            receivers.distanceM()[i] = (float) ((i + 1) * stepM);
            receivers.groundM()[i] = (float) groundM.applyAsDouble((i + 1) * stepM);
        }
        ray.load(0, samples, 0, samples);
        DeygoutKernel kernel = new DeygoutKernel(link, receivers);
        kernel.add(ray);
        float[] lossesDb = kernel.lossesDb();

        long differing = IntStream.range(0, samples)
                .filter(i -> Math.abs(lossesDb[i] - Deygout.lossDb(Profiles.of((i + 1) * stepM, stepM, groundM), link))
                        > 0.02)
                .count();
        // Where two samples tie to a float's precision, either may be the edge.
        assertThat(differing).isLessThanOrEqualTo(2);
    }
}
