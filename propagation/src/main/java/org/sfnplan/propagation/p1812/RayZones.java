package org.sfnplan.propagation.p1812;

import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;

/** The zones of the paths along a ray, as {@link RadioProfiles} and {@link Climate} find them, in one walk. */
final class RayZones {
    /** The lengths of {@link Climate}, and each end's distance to the coast. */
    record Zones(
            boolean anySea,
            ReceiverLanes seaShare,
            ReceiverLanes landKm,
            ReceiverLanes inlandKm,
            ReceiverLanes txCoastKm,
            ReceiverLanes rxCoastKm) {}

    private static final float NO_COAST_KM = (float) Inputs.NO_COAST_KM;

    private final boolean[] seaByCode;
    private final float stepKm;

    // For a path that ends at each sample:
    private final float[] seaKm;
    private final float[] landKm;
    private final float[] inlandKm;
    private final float[] rxCoastKm;
    private float txCoastKm = NO_COAST_KM;
    private int samples;

    RayZones(Ray ray, Receivers receivers) {

        seaByCode = new boolean[receivers.cover().surfaces().size()];
        for (int code = 0; code < seaByCode.length; code++) {
            seaByCode[code] = receivers.cover().surfaces().get(code).sea();
        }
        stepKm = ray.stepM() / 1000;
        seaKm = new float[ray.capacity()];
        landKm = new float[ray.capacity()];
        inlandKm = new float[ray.capacity()];
        rxCoastKm = new float[ray.capacity()];
    }

    void load(Ray ray) {
        samples = ray.samples();
        byte[] codes = ray.codes();
        int firstSea = 0;
        while (firstSea < samples && !seaByCode[codes[firstSea]]) {
            firstSea++;
        }
        txCoastKm = firstSea == samples ? NO_COAST_KM : startKm(firstSea);
        if (firstSea < samples) {
            walk(ray);
        }
    }

    /** Where the stretch that a sample stands for begins. */
    private float startKm(int sample) {
        return Math.max(0, sample - 0.5f) * stepKm;
    }

    private void walk(Ray ray) {
        float coastalKm = (float) Zone.COASTAL_WIDTH_KM;
        float pastSeaKm = 0;
        float pastLandKm = 0;
        float pastInlandKm = 0;
        // The present stretch of land, the inland part of it, and the low ground that it ends with.
        float landFromKm = 0;
        float inlandFromKm = 0;
        float lowFromKm = 0;
        boolean onCoast = false;
        for (int i = 0; i < samples; i++) {
            float fromKm = startKm(i);
            float hereKm = i * stepKm;
            float toKm = startKm(i + 1);
            if (seaByCode[ray.codes()[i]]) {
                pastLandKm = Math.max(pastLandKm, fromKm - landFromKm);
                pastInlandKm = Math.max(pastInlandKm, Math.max(lowFromKm, fromKm - coastalKm) - inlandFromKm);
                seaKm[i] = pastSeaKm + hereKm - fromKm;
                pastSeaKm += toKm - fromKm;
                landFromKm = toKm;
                inlandFromKm = toKm;
                lowFromKm = toKm;
                onCoast = true;
            } else {
                boolean low = ray.groundM()[i] <= Zone.COASTAL_ALTITUDE_M;
                onCoast = onCoast && low && hereKm - landFromKm <= coastalKm;
                inlandFromKm = onCoast ? toKm : inlandFromKm;
                lowFromKm = low ? lowFromKm : toKm;
                seaKm[i] = pastSeaKm;
            }
            landKm[i] = Math.max(pastLandKm, hereKm - landFromKm);
            inlandKm[i] = Math.max(pastInlandKm, hereKm - inlandFromKm);
            rxCoastKm[i] = pastSeaKm > 0 ? Math.max(0, hereKm - landFromKm) : NO_COAST_KM;
        }
    }

    /** Each path takes the zones of the one that ends at the nearest sample. */
    Zones of(RayPaths paths) {
        ReceiverLanes.Pool pool = paths.pool();
        ReceiverLanes txCoast = pool.constant(txCoastKm);
        if (txCoastKm == NO_COAST_KM) {
            return new Zones(false, pool.constant(0), paths.lengthKm(), paths.lengthKm(), txCoast, txCoast);
        }
        Zones zones = new Zones(true, pool.take(), pool.take(), pool.take(), txCoast, pool.take());
        for (int r = 0; r < pool.padded(); r++) {
            int sample = Math.clamp(Math.round(paths.lengthKm().values[r] / stepKm), 1, samples - 1);
            zones.seaShare.values[r] = seaKm[sample] / (sample * stepKm);
            zones.landKm.values[r] = landKm[sample];
            zones.inlandKm.values[r] = inlandKm[sample];
            zones.rxCoastKm.values[r] = rxCoastKm[sample];
        }
        return zones;
    }
}
