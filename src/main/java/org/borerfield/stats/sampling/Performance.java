package org.borerfield.stats.sampling;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.borerfield.stats.Estimate;

/**
 * What a plan did when it was followed many times.
 *
 * @param treated how many times it called for treatment
 * @param plants the mean number of plants that it looked at
 */
public record Performance(int trials, int treated, double plants) {
    /** {@code visits} gives, for each trial, the counts on the plants as the scout comes to them. */
    public static Performance of(Plan plan, Supplier<IntSupplier> visits, int trials) {
        int treated = 0;
        double plants = 0;
        for (int trial = 0; trial < trials; trial++) {
            Plan.Call call = plan.follow(visits.get());
            treated += call.treat() ? 1 : 0;
            plants += call.plants();
        }
        return new Performance(trials, treated, plants / trials);
    }

    /** On negative binomial counts with that mean and k. */
    public static Performance simulated(Plan plan, double mean, double k, int trials, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        ContinuousSampler local =
                Double.isInfinite(k) ? () -> mean : AhrensDieterMarsagliaTsangGammaSampler.of(random, k, mean / k);
        IntSupplier plant = () -> {
            double expected = Math.min(local.sample(), 1e9);
            return expected < 1e-12 ? 0 : PoissonSampler.of(random, expected).sample();
        };
        return of(plan, () -> plant, trials);
    }

    public Estimate treatShare() {
        return Estimate.share(treated, trials);
    }

    /** The share of calls that were wrong, given what should have been done. */
    public Estimate wrongShare(boolean shouldTreat) {
        return Estimate.share(shouldTreat ? trials - treated : treated, trials);
    }
}
