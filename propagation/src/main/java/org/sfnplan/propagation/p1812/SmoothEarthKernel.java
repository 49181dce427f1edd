package org.sfnplan.propagation.p1812;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.p1812.ObstacleKernel.Obstacles;
import org.sfnplan.propagation.path.Link;

/** {@link SmoothEarth} for a ray's receivers, as each antenna's height over the line. */
record SmoothEarthKernel(ReceiverLanes txOverM, ReceiverLanes rxOverM) {
    static SmoothEarthKernel fit(RayPaths paths, Link link) {
        RayGround ground = paths.ground();
        ReceiverLanes.Pool pool = paths.pool();
        ReceiverLanes v1 = pool.take();
        ReceiverLanes v2 = pool.take();
        ReceiverLanes x0 = pool.take();
        ReceiverLanes h0 = pool.take();
        for (int r = 0; r < pool.padded(); r++) {
            int last = paths.lasts()[r];
            v1.values[r] = (float) ground.area[last];
            v2.values[r] = (float) ground.moment[last];
            x0.values[r] = ground.distanceKm[last];
            h0.values[r] = ground.bareM[last];
        }
        ReceiverLanes d = paths.lengthKm();
        // Straight to the last approach, and on to the ground under the receiver.
        Approach approach = paths.approaches().getLast();
        ReceiverLanes[] xs = {x0, approach.distanceKm(), d};
        ReceiverLanes[] hs = {h0, approach.bareM(), paths.rxM().plus(-link.rxHeightM())};
        for (int i = 1; i < xs.length; i++) {
            ReceiverLanes width = xs[i].minus(xs[i - 1]);
            v1 = v1.plus(width.times(hs[i].plus(hs[i - 1])));
            v2 = v2.plus(width.times(
                    hs[i].times(xs[i - 1].plus(xs[i], 2)).plus(hs[i - 1].times(xs[i].plus(xs[i - 1], 2)))));
        }
        ReceiverLanes mean = v1.over(d);
        ReceiverLanes weighted = v2.over(d.squared());
        return new SmoothEarthKernel(
                weighted.plus(mean, -2), paths.rxM().minus(weighted).plus(mean));
    }

    /** {@code flat} are the bare ground's obstacles on a flat Earth. */
    SmoothEarthKernel lowered(Obstacles flat) {
        ReceiverLanes txSlope = flat.txSlope().atLeast(0);
        ReceiverLanes perSlope =
                flat.peak().sqrt().over(txSlope.plus(flat.rxSlope()).atLeast(1e-6));
        return new SmoothEarthKernel(
                txOverM.plus(perSlope.times(txSlope)), rxOverM.plus(perSlope.times(flat.rxSlope())));
    }

    SmoothEarthKernel underGround(Link link) {
        return new SmoothEarthKernel(
                txOverM.atLeast(Math.max(link.txHeightM(), Diffraction.LOWEST_M)),
                rxOverM.atLeast(Math.max(link.rxHeightM(), Diffraction.LOWEST_M)));
    }

    /** As {@link SmoothEarth#roughnessM}. */
    ReceiverLanes roughnessM(RayPaths paths, Obstacles horizons) {
        ReceiverLanes slope = paths.rxM().minus(rxOverM).plus(txOverM).over(paths.lengthKm());
        ReceiverLanes fromKm = horizons.txAtKm().min(horizons.rxAtKm());
        ReceiverLanes toKm = horizons.txAtKm().max(horizons.rxAtKm());
        ReceiverLanes highestM = paths.pool().constant(-1e9);
        for (Approach approach : paths.approaches()) {
            ReceiverLanes x = approach.distanceKm();
            ReceiverLanes higherM = highestM.max(approach.bareM().minus(slope.times(x)));
            highestM = x.ifUnder(fromKm, highestM, toKm.ifUnder(x, highestM, higherM));
        }
        ReceiverLanes rayToKm = toKm.min(paths.approaches().getFirst().distanceKm());
        for (int at = 0; at < paths.pool().padded(); at += Lanes.COUNT) {
            roughnessScan(paths.ground(), at, fromKm.values, rayToKm.values, slope.values, highestM.values);
        }
        return highestM.plus(txOverM);
    }

    private static void roughnessScan(
            RayGround ground, int at, float[] fromKm, float[] toKm, float[] slopes, float[] highestM) {
        FloatVector from = FloatVector.fromArray(Lanes.FLOATS, fromKm, at);
        FloatVector to = FloatVector.fromArray(Lanes.FLOATS, toKm, at);
        FloatVector slope = FloatVector.fromArray(Lanes.FLOATS, slopes, at);
        FloatVector highest = FloatVector.fromArray(Lanes.FLOATS, highestM, at);
        int last = Math.min(ground.pointAt(to.reduceLanes(VectorOperators.MAX)) + 1, ground.count - 1);
        for (int i = ground.pointAt(from.reduceLanes(VectorOperators.MIN)); i <= last; i++) {
            FloatVector x = FloatVector.broadcast(Lanes.FLOATS, ground.distanceKm[i]);
            VectorMask<Float> outside = x.lt(from).or(to.lt(x));
            FloatVector over = FloatVector.broadcast(Lanes.FLOATS, ground.bareM[i])
                    .sub(slope.mul(x))
                    .blend(-1e9f, outside);
            highest = highest.blend(over, highest.lt(over));
        }
        highest.intoArray(highestM, at);
    }
}
