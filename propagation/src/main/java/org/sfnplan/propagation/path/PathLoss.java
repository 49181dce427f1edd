package org.sfnplan.propagation.path;

/**
 * One path's result.
 *
 * @param lossDb the basic transmission loss, all of it
 * @param diffractionDb the part of it that obstacles cause
 */
public record PathLoss(double lossDb, double diffractionDb) {}
