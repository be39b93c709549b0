package org.borerfield.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.borerfield.models.seasons.SeasonRow;

/** Gives verdicts on the figures that come season by season: the yield loss, and each parasitoid's parasitism. */
final class SeasonComparison {
    private SeasonComparison() {}

    static List<Verdict> of(Results results) {
        SeasonResults seasons = results.seasons();
        List<Course> replicates = results.courses(Source.AGENTS);
        if (replicates.isEmpty() || seasons.seasons().isEmpty()) {
            return List.of();
        }
        List<Verdict> verdicts = new ArrayList<>();
        add(verdicts, "yield loss", seasons.populations().get(0), SeasonRow::yieldLoss, results);
        seasons.populations().stream()
                .filter(results.study().twins()::isParasitoid)
                .forEach(enemy -> add(verdicts, "parasitism by " + enemy, enemy, SeasonRow::parasitism, results));
        return verdicts;
    }

    private static void add(
            List<Verdict> verdicts,
            String name,
            String population,
            ToDoubleFunction<SeasonRow> figure,
            Results results) {
        List<String> seasons = results.seasons().seasons();
        // Parasitism where there are no hosts is taken as none.
        Function<Course, double[]> values = course -> course.seasons().stream()
                .filter(row -> row.population().equals(population) && seasons.contains(row.season()))
                .mapToDouble(figure)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        double[] expected = values.apply(results.equations());
        List<double[]> observed =
                results.courses(Source.AGENTS).stream().map(values).toList();
        if (StatUtils.max(expected) == 0 && observed.stream().allMatch(one -> StatUtils.max(one) == 0)) {
            return;
        }
        List<Verdict.Gap> gaps = new ArrayList<>(
                List.of(Comparison.gap("mean over the seasons", expected, observed, StatUtils::mean, 0)));
        for (int i = 0; i < seasons.size() && seasons.size() > 1; i++) {
            int season = i;
            gaps.add(Comparison.gap(
                    seasons.get(i),
                    expected,
                    observed,
                    one -> one[season],
                    Comparison.FLOOR * StatUtils.max(expected)));
        }
        boolean complete = results.courses(Source.AGENTS).stream().allMatch(Course::complete);
        verdicts.add(Verdict.of(
                name, results.study().scenario().settings().comparison().tolerance(), false, complete, gaps));
    }
}
