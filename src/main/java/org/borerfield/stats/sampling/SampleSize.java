package org.borerfield.stats.sampling;

import org.borerfield.stats.Counts;
import org.borerfield.stats.Figure;

/** How many sampling units bring the standard error down to a share of the mean. */
public final class SampleSize {
    private SampleSize() {}

    /** n = (s / (E mean))², not rounded. */
    public static Figure forPrecision(Counts counts, double precision) {
        return counts.variance()
                .then(variance -> counts.mean() == 0
                        ? Figure.undefined("the mean is 0")
                        : Figure.unless(
                                variance == 0,
                                "the counts do not vary",
                                () -> variance / (precision * precision * counts.mean() * counts.mean())));
    }

    /** Rounded up, though not for the sake of a rounding error. */
    public static double whole(double units) {
        return Math.max(1, Math.ceil(units - 1e-9));
    }
}
