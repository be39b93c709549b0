package org.borerfield.validation;

import java.util.stream.IntStream;
import org.borerfield.stats.ChiSquare;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Figure;
import org.borerfield.stats.Probabilities;
import org.borerfield.stats.community.Diversity;
import org.borerfield.stats.community.Similarity;
import org.borerfield.stats.curves.FunctionalResponse;
import org.borerfield.stats.sampling.SampleSize;

/** The worked examples of the Insect Ecology manual, by the functions behind {@code stats}. */
final class ManualChecks implements Checks {
    @Override
    public String name() {
        return "manual";
    }

    @Override
    public void measure(Bench bench) {
        bench.report(
                "poisson",
                Probabilities.poisson(5, 2),
                Probabilities.poisson(6, 3.4),
                Probabilities.fewerThan(2, 6, Double.POSITIVE_INFINITY));
        double visited = 0.05;
        bench.report("no-eggs", 1 - visited + visited * Probabilities.poisson(0, 4));
        bench.report("fifth-success", Probabilities.successOnTrial(5, 15, 0.2));
        bench.report("trials-deviation", Probabilities.trialsDeviation(5, 0.2));

        Counts values = Counts.of(bench.data("sixteen"));
        bench.report(
                "centre",
                values.mean(),
                values.median(),
                values.modes().get(0),
                values.midrange(),
                values.quantile(0.25),
                values.quantile(0.75),
                values.lowerFence(),
                values.upperFence());
        Counts leaves = Counts.of(bench.data("leaves"));
        bench.report(
                "leaf-counts",
                leaves.mean(),
                leaves.variance().value(),
                leaves.standardDeviation().value());
        bench.report(
                "sample-size",
                SampleSize.whole(SampleSize.forPrecision(leaves, 0.05).value()));

        bench.reportEach("critical-values", level -> ChiSquare.critical(12, Double.parseDouble(level)));
        bench.report(
                "significance",
                new ChiSquare(Figure.of(91.28), 12, 0).p().value() < 0.001 ? "significant" : "not significant");
        bench.report("disc-equation", FunctionalResponse.HOLLING_2.taken(4, 0.705, 0.0439, 1));

        Diversity diversity = new Diversity(bench.data("twelve-species"));
        bench.report(
                "diversity",
                diversity.shannon().value(),
                diversity.margalef().value(),
                diversity.pielou().value());
        bench.report(
                "gini-simpson",
                diversity.giniSimpson().value(),
                diversity.giniSimpsonUnbiased().value());
        // Of 17 species, the first 12 are in one sample and the last 10 in the other.
        bench.report(
                "sorensen",
                Similarity.of(present(0, 12), present(7, 17)).sorensen().value());
    }

    private static double[] present(int from, int to) {
        return IntStream.range(0, 17)
                .mapToDouble(species -> species >= from && species < to ? 1 : 0)
                .toArray();
    }
}
