package org.sfnplan.propagation.model;

import java.util.Arrays;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.RayKernel;
import org.sfnplan.propagation.path.Receivers;

/** {@link Assis} for all the receivers of a tile. The tops are measured ray by ray, and their losses taken at the end. */
final class AssisKernel implements RayKernel {
    private static final RayEdges.Role[] ROLES = RayEdges.Role.values();

    private final Link link;
    private final Receivers receivers;
    private final DeygoutKernel knives;
    private final float wavelengthM;
    /** By role: m³, which needs no root. */
    private final float[][] cubes;
    /** The transmitter's side depends on the main edge alone. */
    private float[] txCubeByMainEdge = {};

    AssisKernel(Link link, Receivers receivers) {
        this.link = link;
        this.receivers = receivers;
        knives = new DeygoutKernel(link, receivers);
        wavelengthM = (float) Radio.wavelengthM(link.frequencyMhz());
        cubes = new float[ROLES.length][Lanes.padded(receivers.count())];
    }

    @Override
    public void add(Ray ray) {
        RayEdges edges = knives.find(ray);
        if (txCubeByMainEdge.length < ray.capacity()) {
            txCubeByMainEdge = new float[ray.capacity()];
        }
        Arrays.fill(txCubeByMainEdge, 0, ray.samples(), 0);
        for (int r = ray.from(); r < ray.to(); r++) {
            int main = edges.edge(RayEdges.Role.MAIN, r);
            if (main == 0) {
                continue;
            }
            float distanceM = receivers.distanceM()[r];
            float steps = ray.steps(distanceM);
            float riseM = ray.riseM(distanceM, receivers.groundM()[r] + (float) link.rxHeightM());
            int last = ray.lastBefore(distanceM);
            cubes[0][r] = cube(ray, 0, main, last, steps, riseM);
            int txSide = edges.edge(RayEdges.Role.TX_SIDE, r);
            if (txSide > 0 && txCubeByMainEdge[main] == 0) {
                txCubeByMainEdge[main] = cube(ray, 0, txSide, main - 1, main, ray.riseM()[main]);
            }
            cubes[1][r] = txCubeByMainEdge[main];
            int rxSide = edges.edge(RayEdges.Role.RX_SIDE, r);
            if (rxSide > 0) {
                cubes[2][r] = cube(ray, main, rxSide, last, steps, riseM);
            }
        }
    }

    /** Of the edge at sample {@code top}, on the sub-path from sample {@code near}, whose ground ends at {@code last}. */
    private float cube(Ray ray, int near, int top, int last, float farSteps, float farM) {
        float[] riseM = ray.riseM();
        float topM = riseM[top];
        float d1 = top - near;
        float d2 = farSteps - top;
        float slope = ((topM - (near == 0 ? 0 : riseM[near])) / d1 + (farM - topM) / d2) / 2;
        float reducedM = ray.stepM() * d1 * d2 / (d1 + d2);
        float fresnelM = (float) Math.sqrt(wavelengthM * reducedM);
        float widthM = ray.stepM()
                * (halfWidth(riseM, top, -1, top - near - 1, -slope, fresnelM, d1)
                        + halfWidth(riseM, top, 1, last - top, slope, fresnelM, d2));
        float radiusPerReduced = widthM * widthM / (8 * fresnelM * reducedM);
        return radiusPerReduced * radiusPerReduced * wavelengthM / ((float) Math.PI * reducedM);
    }

    /** In steps; {@code most} where none of {@code count} samples is deep enough. */
    private static float halfWidth(float[] riseM, int top, int way, int count, float slope, float wantedM, float most) {
        float beforeM = 0;
        for (int k = 1; k <= count; k++) {
            float depthM = riseM[top] + slope * k - riseM[top + way * k];
            if (depthM >= wantedM) {
                return k - (depthM - wantedM) / (depthM - beforeM);
            }
            beforeM = depthM;
        }
        return most;
    }

    @Override
    public float[] lossesDb() {
        float[] lossDb = FreeSpace.lossesDb(link, receivers);
        float[] knifeDb = knives.lossesDb();
        for (int i = 0; i < lossDb.length; i++) {
            lossDb[i] += knifeDb[i];
        }
        for (int role = 0; role < ROLES.length; role++) {
            addRounding(cubes[role], knives.nus(ROLES[role]), lossDb);
        }
        return lossDb;
    }

    /** Where there is no edge m is 0, and so is T. */
    private void addRounding(float[] cube, float[] nus, float[] lossDb) {
        int count = receivers.count();
        float[] rootM = cube;
        Lanes.log(cube, 1, rootM, count);
        Lanes.exp(rootM, 1f / 6, 0, rootM, count);
        float[] mn = Lanes.array(count);
        float[] mnDb = Lanes.array(count);
        for (int i = 0; i < mn.length; i++) {
            rootM[i] = Math.min(rootM[i], (float) Math.sqrt(Assis.MAX_M));
            mn[i] = nus[i] * rootM[i] * (float) Math.sqrt(Math.PI / 2);
            mnDb[i] = Math.max(mn[i], 1);
        }
        Lanes.log(mnDb, (float) (2 / Radio.LN_PER_DB), mnDb, count);
        for (int i = 0; i < mn.length; i++) {
            float root = rootM[i];
            float common = root * (7.2f + root * (-2 + root * (3.6f - 0.8f * root)));
            lossDb[i] += Math.max(0, common + (mn[i] <= 4 ? 12.5f * mn[i] : 17 * mn[i] - 6 - mnDb[i]));
        }
    }
}
