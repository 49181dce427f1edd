package org.sfnplan.propagation.p1546;

import java.util.Arrays;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.model.FreeSpace;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.RayKernel;
import org.sfnplan.propagation.path.Receivers;

/** {@link Method} for all the receivers of a tile, a step at a time. */
final class P1546Kernel implements RayKernel {
    static final float LOG10_PER_LN = (float) (1 / Math.log(10));

    private static final float MIN_KM = (float) (FreeSpace.MIN_DISTANCE_M / 1000);

    private final Zone sea;
    private final Link link;
    private final Receivers receivers;
    private final RayTerrain terrain;
    private final int count;
    /** A receiver on ground of this altitude is level with the transmitting antenna. */
    private final float levelM;

    P1546Kernel(Zone sea, Link link, Receivers receivers) {
        this.sea = sea;
        this.link = link;
        this.receivers = receivers;
        terrain = new RayTerrain(link, receivers);
        count = Lanes.padded(receivers.count());
        levelM = (float) (receivers.txGroundM() + link.txHeightM() - link.rxHeightM());
    }

    @Override
    public void add(Ray ray) {
        terrain.add(ray);
    }

    @Override
    public float[] lossesDb() {
        float[] km = distancesKm(1);
        float[] logKm = new float[count];
        Lanes.log(km, LOG10_PER_LN, logKm, count);
        float[] heightM = txHeightsM();
        float[] maxField = maxFields();

        CurvesKernel curves = new CurvesKernel(link, km, logKm, heightM, maxField);
        float[] field = terrain.anySea() ? curves.mixedFields(sea, terrain.seaShare) : curves.fields(Zone.LAND);
        addClearanceAndScatter(field, km, logKm);
        addEnds(field, ReceiverHeightKernel.correctionsDb(link, receivers, heightM, km), slantsDb(km), logKm);
        bringInShortPaths(field);
        return toLossesDb(field, maxField);
    }

    private float[] distancesKm(float minKm) {
        float[] distanceM = receivers.distanceM();
        float[] km = new float[count];
        for (int i = 0; i < km.length; i++) {
            km[i] = Math.max(distanceM[i] * 0.001f, minKm);
        }
        return km;
    }

    private float[] txHeightsM() {
        float antennaM = receivers.txGroundM() + (float) link.txHeightM();
        float[] heightM = terrain.meanGroundM;
        for (int i = 0; i < heightM.length; i++) {
            heightM[i] = Math.min(antennaM - heightM[i], (float) TransmitterHeight.MAX_M);
        }
        for (int i = 0; terrain.anySea() && i < heightM.length; i++) {
            if (terrain.seaShare[i] == 1) {
                heightM[i] = Math.max(heightM[i], (float) TransmitterHeight.MIN_OVER_SEA_M);
            }
        }
        return heightM;
    }

    /** 20 log of the slant distances in km. */
    private float[] slantsDb(float[] km) {
        float[] groundM = receivers.groundM();
        float[] slantDb = new float[count];
        for (int i = 0; i < slantDb.length; i++) {
            float dropKm = (levelM - groundM[i]) * 0.001f;
            slantDb[i] = km[i] * km[i] + dropKm * dropKm;
        }
        Lanes.log(slantDb, 10 * LOG10_PER_LN, slantDb, count);
        return slantDb;
    }

    private float[] maxFields() {
        float[] km = distancesKm(MIN_KM);
        float[] field = slantsDb(km);
        for (int i = 0; i < field.length; i++) {
            field[i] = (float) MaximumField.AT_1_KM - field[i];
        }
        if (terrain.anySea()) {
            float farDb = (float) MaximumField.seaEnhancementDb(Double.POSITIVE_INFINITY, link.timePercent());
            float[] lacking = km;
            Lanes.exp(km, (float) (-1 / MaximumField.SEA_RISES_KM), 0, lacking, count);
            float[] seaShare = terrain.seaShare;
            for (int i = 0; i < field.length; i++) {
                field[i] += seaShare[i] * farDb * (1 - lacking[i]);
            }
        }
        return field;
    }

    private void addClearanceAndScatter(float[] field, float[] km, float[] logKm) {
        float[] txDeg = terrain.txSlope;
        float[] rxDeg = terrain.rxSlope;
        float[] edgeDb = new float[count];
        Arrays.fill(edgeDb, 1);
        Lanes.atan2Deg(txDeg, edgeDb, txDeg, count);
        Lanes.atan2Deg(rxDeg, edgeDb, rxDeg, count);
        float nuPerDeg = (float) ClearanceAngle.nuPerDeg(link.frequencyMhz());
        for (int i = 0; i < edgeDb.length; i++) {
            edgeDb[i] = nuPerDeg
                    * Math.min(Math.max(rxDeg[i], (float) ClearanceAngle.MIN_DEG), (float) ClearanceAngle.MAX_DEG);
        }
        toKnifeEdgeDb(edgeDb);
        float unscattered = (float) Troposcatter.unscatteredAt1Km(link);
        float[] scatterField = txDeg;
        for (int i = 0; i < field.length; i++) {
            float scatterDeg = Math.max(0, (float) Troposcatter.DEG_PER_KM * km[i] + txDeg[i] + rxDeg[i]);
            scatterField[i] = unscattered - 20 * logKm[i] - (float) Troposcatter.DB_PER_DEG * scatterDeg;
        }
        float inCurvesDb = (float) ClearanceAngle.inCurvesDb(link.frequencyMhz());
        for (int i = 0; i < field.length; i++) {
            field[i] = Math.max(field[i] + inCurvesDb - edgeDb[i], scatterField[i]);
        }
    }

    /** Turns values of ν, none negative, into J(ν). */
    static void toKnifeEdgeDb(float[] nu) {
        float scale = (float) Math.pow(10, 6.9 / 20);
        for (int i = 0; i < nu.length; i++) {
            float v = nu[i] - 0.1f;
            nu[i] = scale * ((float) Math.sqrt(v * v + 1) + v);
        }
        Lanes.log(nu, 20 * LOG10_PER_LN, nu, nu.length);
    }

    private void addEnds(float[] field, float[] receiverDb, float[] slantDb, float[] logKm) {
        float clutterDb = (float)
                TransmitterClutter.correctionDb(link, receivers.txSurface().clutterM());
        for (int i = 0; i < field.length; i++) {
            field[i] += receiverDb[i] + clutterDb + 20 * logKm[i] - slantDb[i];
        }
    }

    private void bringInShortPaths(float[] field) {
        float[] distanceM = receivers.distanceM();
        for (int i = 0; i < receivers.count(); i++) {
            if (distanceM[i] < 1000) {
                Slope slope = new Slope(levelM - receivers.groundM()[i]);
                field[i] = (float) slope.shortPathField(Math.max(distanceM[i] / 1000, MIN_KM), field[i]);
            }
        }
    }

    private float[] toLossesDb(float[] field, float[] maxField) {
        float lossless = (float) Radio.fieldDbuvm(1, 0, link.frequencyMhz());
        for (int i = 0; i < field.length; i++) {
            field[i] = lossless - Math.min(field[i], maxField[i]);
        }
        return field;
    }
}
