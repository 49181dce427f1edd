package org.sfnplan.propagation.path;

/** What a path's loss depends on, beside the ground. Heights are above ground. */
public record Link(double frequencyMhz, double txHeightM, double rxHeightM, double timePercent) {
    /** The same link, for another percentage of the time. */
    public Link at(double otherTimePercent) {
        return new Link(frequencyMhz, txHeightM, rxHeightM, otherTimePercent);
    }
}
