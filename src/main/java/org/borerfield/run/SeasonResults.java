package org.borerfield.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.Numbers;
import org.borerfield.models.seasons.Evidence;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.models.seasons.Target;
import org.borerfield.stats.MeanEstimate;

/** A run's crop seasons, set beside the counts and patterns from real fields. */
public final class SeasonResults {
    private final Evidence evidence;
    private final Map<Source, List<Map<List<String>, SeasonRow>>> rows = new EnumMap<>(Source.class);
    private final List<String> seasons;
    private final List<String> populations;
    /** The individuals if they ran, else the equations. */
    private final Source main;

    /** How far simulated seasons lie from observed ones, per 100 crop plants. */
    public record Fit(
            String population,
            Source source,
            int seasons,
            double observedMean,
            double simulatedMean,
            double rootMeanSquareError) {}

    /** A target with what the run gave. The value is NaN if the run lacks its seasons, populations or control. */
    public record Check(Target target, double value, boolean met, String detail) {
        public boolean tested() {
            return !Double.isNaN(value);
        }
    }

    SeasonResults(Results results) {
        evidence = results.study().twins().evidence();
        for (Source source : Source.values()) {
            rows.put(
                    source,
                    results.courses(source).stream()
                            .map(course -> course.seasons().stream()
                                    .collect(Collectors.toMap(
                                            row -> List.of(row.season(), row.population()), row -> row)))
                            .toList());
        }
        main = results.courses(Source.AGENTS).isEmpty() ? Source.EQUATIONS : Source.AGENTS;
        List<SeasonRow> shortest = results.courses(main).stream()
                .map(Course::seasons)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        seasons = shortest.stream().map(SeasonRow::season).distinct().toList();
        populations = shortest.stream().map(SeasonRow::population).distinct().toList();
    }

    /** The seasons that every replicate completed, in order. */
    public List<String> seasons() {
        return seasons;
    }

    public List<String> populations() {
        return populations;
    }

    /** The individuals if they ran, else the equations. */
    public Source main() {
        return main;
    }

    /** One figure of one season from each replicate that has it. */
    public double[] values(Source source, String season, String population, ToDoubleFunction<SeasonRow> figure) {
        return of(source).stream()
                .map(table -> table.get(List.of(season, population)))
                .filter(Objects::nonNull)
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** The mean of {@link #values}; NaN if there are none. */
    public double mean(Source source, String season, String population, ToDoubleFunction<SeasonRow> figure) {
        return Arrays.stream(values(source, season, population, figure))
                .average()
                .orElse(Double.NaN);
    }

    private List<Map<List<String>, SeasonRow>> of(Source source) {
        return rows.getOrDefault(source, List.of());
    }

    /** NaN if nobody counted. */
    public double observed(String season, String population) {
        return evidence.observed().getOrDefault(season, Map.of()).getOrDefault(population, Double.NaN);
    }

    public List<Fit> fits() {
        List<Fit> fits = new ArrayList<>();
        for (String population : populations) {
            List<String> counted = seasons.stream()
                    .filter(season -> !Double.isNaN(observed(season, population)))
                    .toList();
            for (Source source : counted.isEmpty()
                    ? List.<Source>of()
                    : Stream.of(main, Source.EQUATIONS).distinct().toList()) {
                ToDoubleFunction<String> real = season -> observed(season, population);
                ToDoubleFunction<String> simulated = season -> mean(source, season, population, SeasonRow::density);
                double meanSquare = average(
                        counted, season -> Math.pow(simulated.applyAsDouble(season) - real.applyAsDouble(season), 2));
                fits.add(new Fit(
                        population,
                        source,
                        counted.size(),
                        average(counted, real),
                        average(counted, simulated),
                        Math.sqrt(meanSquare)));
            }
        }
        return fits;
    }

    /** The share by which the releases cut a population in a season, replicate by replicate; empty with no control. */
    public Optional<MeanEstimate> cut(String season, String population) {
        double[] cuts = IntStream.range(0, of(Source.CONTROL).size())
                .mapToDouble(replicate -> cut(replicate, season, population))
                .filter(Double::isFinite)
                .toArray();
        return cuts.length == 0 ? Optional.empty() : Optional.of(MeanEstimate.of(cuts));
    }

    private double cut(int replicate, String season, String population) {
        return 1
                - figure(Source.AGENTS, replicate, season, population, SeasonRow::density)
                        / figure(Source.CONTROL, replicate, season, population, SeasonRow::density);
    }

    private double figure(
            Source source, int replicate, String season, String population, ToDoubleFunction<SeasonRow> figure) {
        SeasonRow row =
                replicate < of(source).size() ? of(source).get(replicate).get(List.of(season, population)) : null;
        return row == null ? Double.NaN : figure.applyAsDouble(row);
    }

    public List<Check> checks() {
        return evidence.targets().stream().map(this::check).toList();
    }

    private Check check(Target target) {
        int from = target.from() == null ? 0 : seasons.indexOf(target.from());
        int to = target.to() == null ? seasons.size() - 1 : seasons.indexOf(target.to());
        List<String> span = from < 0 || to < from ? List.of() : seasons.subList(from, to + 1);
        List<Integer> replicates = IntStream.range(0, of(main).size()).boxed().toList();
        DoubleFunction<String> format = target.measure() == Target.Measure.DENSITY ? Numbers::brief : Numbers::percent;
        double[] bySeason = span.stream()
                .mapToDouble(season -> average(replicates, replicate -> measure(target, replicate, season)))
                .toArray();
        double[] byReplicate = replicates.stream()
                .mapToDouble(replicate -> average(span, season -> measure(target, replicate, season)))
                .toArray();
        double mean = Arrays.stream(bySeason).filter(Double::isFinite).average().orElse(Double.NaN);
        long goodSeasons = Arrays.stream(bySeason).filter(target::admits).count();
        long goodReplicates = Arrays.stream(byReplicate).filter(target::admits).count();
        String average = "mean " + format.apply(mean);
        if (Double.isNaN(mean)) {
            return new Check(target, mean, false, "its seasons, populations or control are not in this run");
        }
        return switch (target.in()) {
            case MEAN -> new Check(target, mean, target.admits(mean), average);
            case MOST_SEASONS ->
                new Check(
                        target,
                        mean,
                        2 * goodSeasons > span.size(),
                        goodSeasons + " of " + span.size() + " seasons; " + average);
            case EVERY_REPLICATE ->
                new Check(
                        target,
                        mean,
                        goodReplicates == replicates.size(),
                        goodReplicates + " of " + replicates.size() + " replicates; " + average);
        };
    }

    private double measure(Target target, int replicate, String season) {
        ToDoubleFunction<String> density =
                population -> figure(main, replicate, season, population, SeasonRow::density);
        double own = density.applyAsDouble(target.population());
        return switch (target.measure()) {
            case DENSITY -> own;
            case SHARE ->
                own / (own + target.against().stream().mapToDouble(density).sum());
            case PARASITISM -> figure(main, replicate, season, target.population(), SeasonRow::parasitism);
            case YIELD_LOSS -> figure(main, replicate, season, target.population(), SeasonRow::yieldLoss);
            case CUT -> cut(replicate, season, target.population());
        };
    }

    private static <T> double average(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
