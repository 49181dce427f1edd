package org.sfnplan.propagation.p1812;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.RayKernel;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Surface;

/** {@link P1812} for all the receivers of a tile. */
final class P1812Kernel implements RayKernel {
    /** How far before a receiver each {@link Approach} is. The last is the edge of its clearing. */
    private static final double[] APPROACHES_M = {170, 100, RadioProfiles.CLEARING_M};

    /** Closer together, to find where clutter starts. */
    private static final double[] PATCHY_APPROACHES_M = {210, 180, 150, 120, 90, 60, RadioProfiles.CLEARING_M};

    private final P1812 model;
    private final Link link;
    private final Receivers receivers;
    private final double[] approachesM;
    private final float[][] approachGroundM;
    private final float[][] approachClutterM;
    private final ReceiverLanes.Pool pool = new ReceiverLanes.Pool();
    private final int[] lasts = new int[ReceiverLanes.Pool.CAPACITY];
    private final float[] lossDb;
    private @Nullable RayPrediction prediction;

    P1812Kernel(P1812 model, Link link, Receivers receivers) {
        this.model = model;
        this.link = link;
        this.receivers = receivers;
        lossDb = Lanes.array(receivers.count());
        approachesM = receivers.cover().isUniform() ? APPROACHES_M : PATCHY_APPROACHES_M;
        approachGroundM = new float[approachesM.length][];
        approachClutterM = new float[approachesM.length][];
        float[] ownClutterM = receivers.bySurface(Surface::clutterM);
        for (int a = 0; a < approachesM.length; a++) {
            Receivers before = receivers.foreground().at(approachesM[a], RadioProfiles.CLEARING_M);
            boolean own = a == approachesM.length - 1 || receivers.cover().isUniform();
            approachGroundM[a] = before.groundM();
            approachClutterM[a] = own ? ownClutterM : before.bySurface(Surface::clutterM);
        }
    }

    @Override
    public void add(Ray ray) {
        if (prediction == null) {
            prediction = new RayPrediction(ray, model, link, receivers);
        }
        prediction.load(ray);
        for (int from = ray.from(); from < ray.to(); from += ReceiverLanes.Pool.CAPACITY) {
            int count = Math.min(ray.to() - from, ReceiverLanes.Pool.CAPACITY);
            pool.reset(count);
            System.arraycopy(prediction.lossDb(paths(prediction.ground, from)).values, 0, lossDb, from, count);
        }
    }

    private RayPaths paths(RayGround ground, int from) {
        double antennaM = receivers.txGroundM() + link.txHeightM();
        ReceiverLanes lengthKm = pool.copy(receivers.distanceM(), from)
                .atLeast(RadioProfiles.SHORTEST_M)
                .times(0.001);
        ReceiverLanes nearestKm = lengthKm.times(0.5).atMost(RayGround.CLEARING_KM);
        List<Approach> approaches = new ArrayList<>(approachesM.length);
        for (int a = 0; a < approachesM.length; a++) {
            ReceiverLanes bareM = pool.copy(approachGroundM[a], from).plus(-antennaM);
            ReceiverLanes coveredM = bareM.plus(pool.copy(approachClutterM[a], from));
            approaches.add(new Approach(
                    lengthKm.plus(-approachesM[a] / 1000).max(nearestKm),
                    bareM,
                    lengthKm.ifUnder(2 * RayGround.CLEARING_KM, bareM, coveredM)));
        }
        float[] leaveKm = approaches.getFirst().distanceKm().values;
        for (int r = 0; r < pool.padded(); r++) {
            lasts[r] = ground.pointAt(leaveKm[r]);
        }
        ReceiverLanes rxM = pool.copy(receivers.groundM(), from).plus(link.rxHeightM() - antennaM);
        return new RayPaths(pool, ground, lengthKm, rxM, lasts, approaches);
    }

    @Override
    public float[] lossesDb() {
        return lossDb;
    }
}
