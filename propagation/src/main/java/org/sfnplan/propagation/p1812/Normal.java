package org.sfnplan.propagation.p1812;

/** The Recommendation's approximation to the normal distribution (Attachment 2), on which its results depend. */
final class Normal {
    private Normal() {}

    /** How many standard deviations are exceeded for this percentage. */
    static double exceeded(double percent) {
        if (percent > 50) {
            return -exceeded(100 - percent);
        }
        double t = Math.sqrt(-2 * Math.log(Math.max(percent / 100, 1e-6)));
        return t - ((0.010328 * t + 0.802853) * t + 2.515516698) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1);
    }
}
