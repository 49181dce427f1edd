package org.sfnplan.propagation.path;

/** What a path's loss depends on, beside the ground. Heights are above ground. */
public record Link(double frequencyMhz, double txHeightM, double rxHeightM, double timePercent) {}
