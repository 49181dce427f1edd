package org.sfnplan.propagation.p1546;

import java.util.Arrays;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Receivers;
import org.sfnplan.raster.cover.Surface;

/** {@link ReceiverHeight} for all the receivers of a tile. */
final class ReceiverHeightKernel {
    private ReceiverHeightKernel() {}

    /** Distances are 1 km or more. */
    static float[] correctionsDb(Link link, Receivers receivers, float[] txHeightM, float[] km) {
        Surroundings[] byCode =
                receivers.cover().surfaces().stream().map(Surroundings::of).toArray(Surroundings[]::new);
        float[] gainDb = inClutterDb(link, receivers.bySurface(Surface::clutterM), txHeightM, km);
        float openDb = (float) ReceiverHeight.inOpenDb(link);
        byte[] codes = receivers.codes();
        for (int i = 0; i < gainDb.length; i++) {
            if (byCode[codes[i]] == Surroundings.RURAL) {
                gainDb[i] = openDb;
            } else if (byCode[codes[i]] == Surroundings.SEA) {
                gainDb[i] = link.rxHeightM() >= ReceiverHeight.REFERENCE_M
                        ? openDb
                        : (float) ReceiverHeight.bySeaDb(link, txHeightM[i], km[i]);
            }
        }
        return gainDb;
    }

    private static float[] inClutterDb(Link link, float[] clutterM, float[] txHeightM, float[] km) {
        int count = km.length;
        float rxM = (float) link.rxHeightM();
        float[] seenM = clutterM;
        float[] depthM = new float[count];
        for (int i = 0; i < count; i++) {
            seenM[i] = Math.max(1, (km[i] * clutterM[i] - 0.015f * txHeightM[i]) / (km[i] - 0.015f));
            depthM[i] = Math.max(seenM[i] - rxM, 0);
        }
        float[] edgeDb = new float[count];
        Arrays.fill(edgeDb, 27);
        Lanes.atan2Deg(depthM, edgeDb, edgeDb, count);
        float nuScale = (float) (0.0108 * Math.sqrt(link.frequencyMhz()));
        for (int i = 0; i < count; i++) {
            edgeDb[i] = nuScale * (float) Math.sqrt(depthM[i] * edgeDb[i]);
        }
        P1546Kernel.toKnifeEdgeDb(edgeDb);
        // Over the clutter the gain is for the height above it; in both cases low clutter counts from 10 m.
        float[] gainDb = depthM;
        for (int i = 0; i < count; i++) {
            gainDb[i] = Math.max(rxM, seenM[i]) / Math.max(seenM[i], (float) ReceiverHeight.REFERENCE_M);
        }
        Lanes.log(gainDb, (float) ReceiverHeight.dbPerDecade(link) * P1546Kernel.LOG10_PER_LN, gainDb, count);
        // At the clutter's top this is 0.003 dB, where the plain calculation has 0.
        for (int i = 0; i < count; i++) {
            gainDb[i] += 6.03f - edgeDb[i];
        }
        return gainDb;
    }
}
