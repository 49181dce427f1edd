package org.sfnplan.propagation.model;

import org.jspecify.annotations.Nullable;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.RayKernel;
import org.sfnplan.propagation.path.Receivers;

/** {@link Hata} for all the receivers of a tile. */
final class HataKernel implements RayKernel {
    private static final float LOG10_PER_LN = (float) (1 / Math.log(10));

    private final Link link;
    private final Receivers receivers;
    private final @Nullable DeygoutKernel deygout;
    private final float[] meanGroundM;
    private float[] scratch = {};

    HataKernel(Hata model, Link link, Receivers receivers) {

        this.link = link;
        this.receivers = receivers;
        deygout = model.withDeygout() ? new DeygoutKernel(link, receivers) : null;
        meanGroundM = Lanes.array(receivers.count());
    }

    @Override
    public void add(Ray ray) {
        if (scratch.length < ray.capacity()) {
            scratch = new float[ray.capacity()];
        }
        MeanGround.fill(ray, receivers, scratch, meanGroundM);
        if (deygout != null) {
            deygout.add(ray);
        }
    }

    @Override
    public float[] lossesDb() {
        int count = receivers.count();
        float[] heightM = effectiveHeightsM();
        float[] distanceTerm = distanceTerms(heightM);
        float[] logHeight = heightM;
        Lanes.log(heightM, LOG10_PER_LN, logHeight, count);
        float[] lossDb = FreeSpace.lossesDb(link, receivers);
        float[] fixedDb = receivers.bySurface(surface -> Hata.fixedLossDb(link, surface.clutter()));
        for (int i = 0; i < lossDb.length; i++) {
            float hataDb = fixedDb[i] - 13.82f * logHeight[i] + (44.9f - 6.55f * logHeight[i]) * distanceTerm[i];
            lossDb[i] = Math.max(lossDb[i], hataDb);
        }
        if (deygout != null) {
            float[] diffractionDb = deygout.lossesDb();
            for (int i = 0; i < lossDb.length; i++) {
                lossDb[i] += diffractionDb[i];
            }
        }
        return lossDb;
    }

    private float[] effectiveHeightsM() {
        float mastM = (float) link.txHeightM();
        float footM = receivers.txGroundM();
        float[] heightM = meanGroundM;
        for (int i = 0; i < heightM.length; i++) {
            heightM[i] = mastM + Math.max(0, footM - meanGroundM[i]);
        }
        return heightM;
    }

    /** (log d)^b, as log d × (log d)^(b − 1), whose second factor is 1 up to the bend. */
    private float[] distanceTerms(float[] heightM) {
        int count = receivers.count();
        float[] distanceM = receivers.distanceM();
        float[] logKm = Lanes.array(count);
        for (int i = 0; i < logKm.length; i++) {
            logKm[i] = Math.max(distanceM[i], (float) FreeSpace.MIN_DISTANCE_M) * 0.001f;
        }
        Lanes.log(logKm, LOG10_PER_LN, logKm, count);

        float logBend = (float) Math.log10(Hata.BEND_KM);
        float[] excess = Lanes.array(count);
        float[] factor = Lanes.array(count);
        for (int i = 0; i < logKm.length; i++) {
            excess[i] = Math.max(logKm[i] - logBend, 1e-20f);
            factor[i] = Math.max(logKm[i], logBend);
        }
        Lanes.log(excess, 0.8f, excess, count);
        Lanes.exp(excess, 1, 0, excess, count);
        Lanes.log(factor, 1, factor, count);
        float byFrequency = (float) (0.14 + 0.000187 * link.frequencyMhz());
        for (int i = 0; i < logKm.length; i++) {
            float easedM = heightM[i] / (float) Math.sqrt(1 + 7e-6f * heightM[i] * heightM[i]);
            factor[i] *= (byFrequency + 0.00107f * easedM) * excess[i];
        }
        Lanes.exp(factor, 1, 0, factor, count);
        for (int i = 0; i < logKm.length; i++) {
            logKm[i] *= factor[i];
        }
        return logKm;
    }
}
