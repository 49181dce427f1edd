package org.sfnplan.planning.optimize;

/** A candidate that has been evaluated. */
public record Trial(double[] values, Score score) {}
