package org.sfnplan.propagation.p1812;

import jdk.incubator.vector.FloatVector;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.p1812.ObstacleKernel.Obstacles;
import org.sfnplan.propagation.p1812.RayZones.Zones;
import org.sfnplan.propagation.path.Link;

/** {@link Diffraction} for a ray's receivers, with the smooth path's Bullington loss in closed form. */
final class DiffractionKernel {
    private static final int NEWTON_STEPS = 8;

    private final double radiusKm;
    private final double frequencyGhz;
    private final double wavelengthM;
    private final double landAdmittance;
    private final double seaAdmittance;
    private final ObstacleKernel obstacles;

    DiffractionKernel(RayGround ground, P1812 model, Link link, double radiusKm) {
        this.radiusKm = radiusKm;
        frequencyGhz = link.frequencyMhz() / 1000;
        wavelengthM = Inputs.wavelengthM(link);
        landAdmittance = Ground.LAND.admittance(frequencyGhz, model.polarization());
        seaAdmittance = Ground.SEA.admittance(frequencyGhz, model.polarization());
        obstacles = new ObstacleKernel(ground, ObstacleKernel.Peak.FRESNEL, radiusKm, wavelengthM);
    }

    void load() {
        obstacles.load();
    }

    ReceiverLanes lossDb(RayPaths paths, SmoothEarthKernel smooth, Zones zones) {
        Obstacles found = obstacles.find(paths);
        ReceiverLanes peak =
                found.txSlope().ifUnder(0, found.peak(), found.txSlope().times(found.rxSlope()));
        return bullingtonDb(peak, paths.lengthKm()).plus(sphereExcessDb(paths, smooth, zones));
    }

    /** {@code peak} is the edge's h|h| / (d1 d2). */
    private ReceiverLanes bullingtonDb(ReceiverLanes peak, ReceiverLanes d) {
        ReceiverLanes square = peak.times(d).times(0.002 / wavelengthM);
        ReceiverLanes nu =
                square.atLeast(0).sqrt().minus(square.times(-1).clamp(0, 1).sqrt());
        ReceiverLanes shifted = nu.plus(-0.1);
        ReceiverLanes edgeDb = shifted.squared()
                .plus(1)
                .sqrt()
                .plus(shifted)
                .log10(20)
                .plus(6.9)
                .atLeast(0);
        return edgeDb.plus(edgeDb.exp(-1.0 / 6, 0).linear(-1, 1).times(d.linear(0.02, 10)));
    }

    /** What {@link Sphere} loses beyond the Bullington loss of the same smooth path. */
    private ReceiverLanes sphereExcessDb(RayPaths paths, SmoothEarthKernel smooth, Zones zones) {
        ReceiverLanes d = paths.lengthKm();
        ReceiverLanes u = smooth.txOverM();
        ReceiverLanes v = smooth.rxOverM();
        double bulge = 500 / radiusKm;
        ReceiverLanes share = reflectionShare(paths, u, v);
        ReceiverLanes spread = share.times(share.linear(-1, 1)).times(d.squared());
        ReceiverLanes clearanceM = u.toward(v, share).plus(spread, -bulge);
        ReceiverLanes shortfall =
                clearanceM.over(spread.over(d).sqrt()).linear(-1 / (17.456 * Math.sqrt(wavelengthM)), 1);
        ReceiverLanes rootU = u.sqrt();
        ReceiverLanes rootV = v.sqrt();
        ReceiverLanes grazingKm = d.over(rootU.plus(rootV)).squared().times(500);
        // A path is within the horizon if it would graze only on a smaller Earth.
        ReceiverLanes earthKm = paths.pool().constant(radiusKm);
        ReceiverLanes weight =
                grazingKm.ifUnder(earthKm, shortfall.atLeast(0), paths.pool().constant(1));
        if (weight.isZero()) {
            return weight;
        }
        ReceiverLanes perRoot = grazingKm.min(earthKm).pow(-1.0 / 3);
        ReceiverLanes firstTermDb = firstTermDb(landAdmittance, perRoot, d, smooth);
        if (zones.anySea()) {
            firstTermDb = firstTermDb.toward(firstTermDb(seaAdmittance, perRoot, d, smooth), zones.seaShare());
        }
        ReceiverLanes direct = v.minus(u).over(d);
        ReceiverLanes txSlope =
                d.times(bulge).plus(rootU, -2 * Math.sqrt(bulge)).minus(direct);
        ReceiverLanes rxSlope =
                d.times(bulge).plus(rootV, -2 * Math.sqrt(bulge)).plus(direct);
        ReceiverLanes peak =
                grazingKm.ifUnder(earthKm, clearanceM.squared().over(spread).times(-1), txSlope.times(rxSlope));
        return weight.times(firstTermDb).minus(bullingtonDb(peak, d)).atLeast(0);
    }

    /** How far along each path the ray would be reflected. Equation 24c is the root of m b³ − (m + 1) b + c. */
    private ReceiverLanes reflectionShare(RayPaths paths, ReceiverLanes u, ReceiverLanes v) {
        ReceiverLanes sum = u.plus(v);
        ReceiverLanes c = u.minus(v).over(sum);
        ReceiverLanes m =
                paths.lengthKm().squared().over(sum).times(250 / radiusKm).atMost(1);
        ReceiverLanes b = paths.pool().constant(0);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            refine(m.values, c.values, b.values, paths.pool().padded());
        }
        return b.linear(0.5, 0.5).clamp(1e-6, 1 - 1e-6);
    }

    private static void refine(float[] ms, float[] cs, float[] roots, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            refineLanes(ms, cs, roots, i);
        }
    }

    private static void refineLanes(float[] ms, float[] cs, float[] roots, int i) {
        FloatVector m = FloatVector.fromArray(Lanes.FLOATS, ms, i);
        FloatVector b = FloatVector.fromArray(Lanes.FLOATS, roots, i);
        FloatVector mb2 = m.mul(b).mul(b);
        FloatVector.fromArray(Lanes.FLOATS, cs, i)
                .sub(mb2.mul(b).mul(2f))
                .div(m.add(1f).sub(mb2.mul(3f)))
                .intoArray(roots, i);
    }

    /** {@code perRoot} is one over the cube root of the Earth's radius. */
    private ReceiverLanes firstTermDb(
            double admittance, ReceiverLanes perRoot, ReceiverLanes d, SmoothEarthKernel smooth) {
        ReceiverLanes k2 = perRoot.times(admittance).squared();
        ReceiverLanes beta = k2.linear(0.67, 1.6)
                .times(k2)
                .plus(1)
                .over(k2.linear(1.53, 4.5).times(k2).plus(1));
        ReceiverLanes scale = beta.times(perRoot);
        ReceiverLanes x = scale.times(perRoot).times(d).times(21.88 * Math.cbrt(frequencyGhz));
        ReceiverLanes logX = x.log10(1);
        ReceiverLanes nearDb = logX.times(20).plus(logX.exp(1.425 * Math.log(10), 0), 5.6488);
        ReceiverLanes distanceDb = x.ifUnder(1.6, nearDb, x.linear(17.6, -11).plus(logX, -10));
        ReceiverLanes perM = scale.times(beta).times(0.9575 * Math.cbrt(frequencyGhz * frequencyGhz));
        ReceiverLanes floorDb = k2.log10(10).plus(2);
        return distanceDb
                .minus(heightGainDb(perM.times(smooth.txOverM())).max(floorDb))
                .minus(heightGainDb(perM.times(smooth.rxOverM())).max(floorDb));
    }

    private static ReceiverLanes heightGainDb(ReceiverLanes b) {
        ReceiverLanes excess = b.plus(-1.1).atLeast(0.5);
        ReceiverLanes highDb = excess.sqrt().linear(17.6, -8).minus(excess.log10(5));
        return b.ifUnder(2, b.squared().linear(0.1, 1).times(b).log10(20), highDb);
    }
}
