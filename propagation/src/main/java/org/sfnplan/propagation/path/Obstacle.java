package org.sfnplan.propagation.path;

/**
 * An edge that a model diffracts the signal over.
 *
 * @param altitudeM of its top over sea level; an equivalent edge stands above the ground
 * @param nu the Fresnel-Kirchhoff parameter, which is positive where the edge cuts the ray
 */
public record Obstacle(double distanceM, double altitudeM, double nu, double lossDb) {}
