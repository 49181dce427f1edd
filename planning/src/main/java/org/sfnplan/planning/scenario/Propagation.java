package org.sfnplan.planning.scenario;

import org.sfnplan.propagation.path.PathModel;

/** The model, and the shares of time for which wanted and interfering fields are exceeded. */
public record Propagation(PathModel model, double timePercent, double interferenceTimePercent) {}
