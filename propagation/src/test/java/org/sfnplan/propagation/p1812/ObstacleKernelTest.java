package org.sfnplan.propagation.p1812;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.sfnplan.propagation.p1812.ObstacleKernel.Obstacles;
import org.sfnplan.propagation.p1812.ObstacleKernel.Peak;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Clutter;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.LatLon;

class ObstacleKernelTest {
    private static final int SAMPLES = 400;
    private static final double RADIUS_KM = 8500;
    private static final double WAVELENGTH_M = 0.5;

    /** A random walk, under open ground. */
    private static RayGround ground(SplittableRandom random, double stepM, double mastM, double roughM) {
        Ray ray = new Ray(stepM, SAMPLES * stepM, mastM);
        for (int i = 1; i < SAMPLES; i++) {
            ray.groundM()[i] = ray.groundM()[i - 1] + (float) random.nextGaussian(0, roughM);
        }
        ray.load(0, SAMPLES, 0, 0);
        Receivers receivers = Receivers.allocate(0, Cover.of(Surface.of(Clutter.OPEN), false), new LatLon(0, 0), 0);
        RayGround ground = new RayGround(ray, new Link(600, mastM, 10, 50), receivers);
        ground.load(ray);
        return ground;
    }

    @Property(seed = "1", tries = 60)
    void skippingBlocksGivesTheAnswerOfAFullScan(
            @ForAll long seed,
            @ForAll @IntRange(min = 30, max = 90) int stepM,
            @ForAll @DoubleRange(min = 1, max = 300) double mastM,
            @ForAll @DoubleRange(min = 0, max = 10) double roughM,
            @ForAll Peak peak) {
        SplittableRandom random = new SplittableRandom(seed);
        RayGround ground = ground(random, stepM, mastM, roughM);
        ReceiverLanes.Pool pool = new ReceiverLanes.Pool();
        pool.reset(128);
        ReceiverLanes lengthKm = pool.take();
        ReceiverLanes rxM = pool.take();
        Approach approach = new Approach(pool.take(), pool.take(), pool.take());
        int[] lasts = random.ints(pool.padded(), 1, SAMPLES - 2).sorted().toArray();
        for (int r = 0; r < lasts.length; r++) {
            lengthKm.values[r] = ground.distanceKm[lasts[r] + 2];
            rxM.values[r] = ground.bareM[lasts[r] + 2] + 10;
            approach.distanceKm().values[r] = ground.distanceKm[lasts[r]];
            approach.bareM().values[r] = ground.bareM[lasts[r]];
            approach.coveredM().values[r] = ground.bareM[lasts[r]];
        }
        ObstacleKernel kernel = new ObstacleKernel(ground, peak, RADIUS_KM, WAVELENGTH_M);
        kernel.load();

        Obstacles found = kernel.find(new RayPaths(pool, ground, lengthKm, rxM, lasts, List.of(approach)));

        for (int r = 0; r < lasts.length; r++) {
            double d = lengthKm.values[r];
            double txSlope = Double.NEGATIVE_INFINITY;
            double rxSlope = 0;
            double highestM = 0;
            double nu = Bullington.CLEAR_NU;
            for (int i = 1; i <= lasts[r]; i++) {
                double x = ground.distanceKm[i];
                double overM = ground.bareM[i] + 500 * x * (d - x) / RADIUS_KM - rxM.values[r] * x / d;
                txSlope = Math.max(txSlope, overM / x);
                rxSlope = Math.max(rxSlope, overM / (d - x));
                highestM = Math.max(highestM, overM);
                nu = Math.max(nu, Bullington.edgeNu(overM, x, d, WAVELENGTH_M));
            }
            assertThat((double) found.txSlope().values[r]).isCloseTo(txSlope, within(0.01));
            assertThat((double) found.rxSlope().values[r]).isCloseTo(rxSlope, within(0.01));
            if (peak == Peak.HEIGHT) {
                assertThat(Math.sqrt(found.peak().values[r])).isCloseTo(highestM, within(0.01));
            } else if (peak == Peak.FRESNEL && txSlope < -0.01) {
                assertThat(-Math.sqrt(-found.peak().values[r] * 0.002 * d / WAVELENGTH_M))
                        .isCloseTo(nu, within(0.001));
            }
        }
    }
}
