package org.sfnplan.propagation.path;

/** The span of inputs that a model was given for one result. */
public record Usage(
        double frequencyMhz,
        double rxHeightM,
        double minMastM,
        double maxMastM,
        double minDistanceKm,
        double maxDistanceKm) {

    public static Usage of(Link link, double minDistanceKm, double maxDistanceKm) {
        return new Usage(
                link.frequencyMhz(),
                link.rxHeightM(),
                link.txHeightM(),
                link.txHeightM(),
                minDistanceKm,
                maxDistanceKm);
    }

    public Usage and(Usage other) {
        return new Usage(
                frequencyMhz,
                rxHeightM,
                Math.min(minMastM, other.minMastM),
                Math.max(maxMastM, other.maxMastM),
                Math.min(minDistanceKm, other.minDistanceKm),
                Math.max(maxDistanceKm, other.maxDistanceKm));
    }
}
