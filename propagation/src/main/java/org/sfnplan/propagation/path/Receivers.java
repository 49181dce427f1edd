package org.sfnplan.propagation.path;

/**
 * One tile's cells as a kernel sees them: grouped by ray, in padded arrays.
 *
 * @param txGroundM the altitude of the mast's foot
 */
public record Receivers(int count, float[] distanceM, float[] groundM, float txGroundM) {}
