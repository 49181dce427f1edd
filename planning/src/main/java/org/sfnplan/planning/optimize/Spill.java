package org.sfnplan.planning.optimize;

import java.util.List;

/**
 * What a network brings to the protected point where it is furthest over the limit. Powers are multiples of the limit.
 *
 * @param excess by how much their sum, with that of the existing transmitters, passes it
 */
record Spill(double excess, List<Source> sources) {
    record Source(int site, double power, double bearingDeg) {}
}
