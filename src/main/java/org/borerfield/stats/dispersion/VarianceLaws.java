package org.borerfield.stats.dispersion;

import java.util.Arrays;
import java.util.List;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Line;

/**
 * How the variance grows with the mean over several samples. Samples with no variance are left out.
 *
 * @param taylor ln variance against ln mean, so that variance = a mean^b
 * @param iwao mean crowding against the mean
 */
public record VarianceLaws(Line taylor, Line iwao) {
    public static VarianceLaws of(List<Counts> samples) {
        List<Counts> usable = usable(samples);
        if (usable.size() < 3) {
            Line none = Line.undefined("it needs three or more groups whose counts vary", usable.size());
            return new VarianceLaws(none, none);
        }
        double[] means = usable.stream().mapToDouble(Counts::mean).toArray();
        return new VarianceLaws(
                Line.fit(
                        Arrays.stream(means).map(StrictMath::log).toArray(),
                        usable.stream()
                                .mapToDouble(counts ->
                                        StrictMath.log(counts.variance().value()))
                                .toArray(),
                        "means"),
                Line.fit(
                        means,
                        usable.stream()
                                .mapToDouble(counts ->
                                        new Dispersion(counts).meanCrowding().value())
                                .toArray(),
                        "means"));
    }

    /** The samples that go into the regressions. */
    public static List<Counts> usable(List<Counts> samples) {
        return samples.stream()
                .filter(counts -> counts.mean() > 0 && counts.variance().orElse(0) > 0)
                .toList();
    }

    public Estimate taylorA() {
        return taylor.intercept().map(StrictMath::exp);
    }

    public Estimate taylorB() {
        return taylor.slope();
    }
}
