package org.sfnplan.planning.scenario;

import org.sfnplan.propagation.path.PathModel;
import org.sfnplan.raster.cover.CoverSource;

/** The model, what covers the ground, and the shares of time for which wanted and interfering fields are exceeded. */
public record Propagation(PathModel model, CoverSource cover, double timePercent, double interferenceTimePercent) {}
