package org.sfnplan.propagation.path;

/** A model's fast calculation for one tile. It is shown each ray in turn, and then asked for all the losses. */
public interface RayKernel {
    void add(Ray ray);

    /** In the order of the {@link Receivers}, padded. */
    float[] lossesDb();
}
