package org.sfnplan.planning.scenario;

/**
 * The transmitter that a gap-filler picks up off the air.
 *
 * @param lagUs how much later than its donor the gap-filler sends: the path between them, and its processing time
 */
public record Donor(String name, double lagUs) {}
