package org.sfnplan.propagation.p1812;

import java.util.List;

/**
 * The paths to some receivers of a ray. Each follows the ray up to its point {@code lasts}, and then its own approaches.
 *
 * @param rxM the receiving antenna's height over the transmitting one
 * @param approaches from the farthest from the receiver to the nearest
 */
record RayPaths(
        ReceiverLanes.Pool pool,
        RayGround ground,
        ReceiverLanes lengthKm,
        ReceiverLanes rxM,
        int[] lasts,
        List<Approach> approaches) {}
