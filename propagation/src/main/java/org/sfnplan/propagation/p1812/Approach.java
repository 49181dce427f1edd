package org.sfnplan.propagation.p1812;

/**
 * A point a little before each receiver, on its own path. A low antenna's loss turns on a metre of height there, and the
 * ray passes up to half a cell to the side. Heights are as in {@link RayGround}.
 */
record Approach(ReceiverLanes distanceKm, ReceiverLanes bareM, ReceiverLanes coveredM) {}
