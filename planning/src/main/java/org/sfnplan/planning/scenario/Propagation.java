package org.sfnplan.planning.scenario;

/** The model, what covers the ground, and the shares of time for which wanted and interfering fields are exceeded. */
public record Propagation(PathModel model, CoverSource cover, double timePercent, double interferenceTimePercent) {}
