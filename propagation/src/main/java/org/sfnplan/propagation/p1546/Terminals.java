package org.sfnplan.propagation.p1546;

import org.sfnplan.propagation.path.Link;

/** The two ends of a path, the frequency and the time. Heights are above ground. */
public record Terminals(Link link, double txClutterM, double rxClutterM, Surroundings surroundings) {}
