package org.sfnplan.propagation.p1546;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.model.MeanGround;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Surface;

/** {@link PathTerrain} for all the receivers of a tile, gathered ray by ray. Clearances are slopes here, not angles. */
final class RayTerrain {
    final float[] meanGroundM;
    final float[] txSlope;
    final float[] rxSlope;
    final float[] seaShare;

    private final Link link;
    private final Receivers receivers;
    /** 1 for sea and 0 for land, by code. */
    private final float[] seaByCode;

    private @Nullable ClearanceKernel clearance;
    private float[] scratch = {};
    private boolean anySea;

    RayTerrain(Link link, Receivers receivers) {
        this.link = link;
        this.receivers = receivers;
        meanGroundM = Lanes.array(receivers.count());
        txSlope = Lanes.array(receivers.count());
        rxSlope = Lanes.array(receivers.count());
        seaShare = Lanes.array(receivers.count());
        List<Surface> surfaces = receivers.cover().surfaces();
        seaByCode = new float[surfaces.size()];
        for (int code = 0; code < seaByCode.length; code++) {
            seaByCode[code] = surfaces.get(code).sea() ? 1 : 0;
        }
    }

    void add(Ray ray) {
        if (clearance == null) {
            clearance = new ClearanceKernel(ray);
            scratch = new float[ray.capacity()];
        }
        clearance.fill(ray, receivers, (float) link.rxHeightM(), rxSlope);
        MeanGround.fill(ray, receivers, scratch, meanGroundM);
        fillTxSlopes(ray);
        if (!receivers.cover().isUniform()) {
            fillSeaShares(ray);
        }
    }

    boolean anySea() {
        return anySea;
    }

    private void fillTxSlopes(Ray ray) {
        float reachM = (float) (1000 * PathTerrain.TX_REACH_KM);
        int end = Math.min((int) ray.steps(reachM), ray.samples() - 1);
        float antennaM = receivers.txGroundM() + (float) link.txHeightM();
        float[] groundM = ray.groundM();
        float[] steepestTo = scratch;
        float steepest = -Float.MAX_VALUE;
        steepestTo[0] = steepest;
        for (int i = 1; i <= end; i++) {
            float slope = (groundM[i] - antennaM) / (i * ray.stepM());
            steepest = slope > steepest ? slope : steepest;
            steepestTo[i] = steepest;
        }
        for (int r = ray.from(); r < ray.to(); r++) {
            float distanceM = receivers.distanceM()[r];
            txSlope[r] = distanceM > reachM
                    ? steepest
                    : Math.max(
                            steepestTo[ray.lastBefore(distanceM)],
                            (receivers.groundM()[r] - antennaM) / Math.max(distanceM, 1));
        }
    }

    /** Each sample stands for half a step on either side. */
    private void fillSeaShares(Ray ray) {
        byte[] codes = ray.codes();
        float[] seaBefore = scratch;
        float sea = -seaByCode[codes[0]] / 2;
        for (int i = 0; i < ray.samples(); i++) {
            seaBefore[i] = sea;
            sea += seaByCode[codes[i]];
        }
        if (sea == 0) {
            return;
        }
        anySea = true;
        for (int r = ray.from(); r < ray.to(); r++) {
            float steps = Math.max(ray.steps(receivers.distanceM()[r]), 0.01f);
            int nearest = (int) (steps + 0.5f);
            float landSteps =
                    nearest - 0.5f - seaBefore[nearest] + (steps - nearest + 0.5f) * (1 - seaByCode[codes[nearest]]);
            seaShare[r] = Math.clamp(1 - landSteps / steps, 0, 1);
        }
    }
}
