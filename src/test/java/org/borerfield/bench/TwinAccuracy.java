package org.borerfield.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.io.Numbers;
import org.borerfield.models.Individuals;
import org.borerfield.models.Series;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Study;

/**
 * Prints, for each model that settles, the largest gap between the equations and the mean of 8 well-mixed replicates,
 * over every output at which a population has at least 100,000 individuals. See docs/individuals.md.
 */
public final class TwinAccuracy {
    private static final double MANY = 100_000;

    /** Each is a shipped scenario, a field's side, and other values. */
    private static final List<String> CASES = List.of(
            "exponential 320",
            "exponential 400 parameters.rate=-0.02 initial.population=3",
            "geometric 320 duration=8",
            "ricker 320 duration=20",
            "ricker 200 parameters.alpha=6.5 parameters.beta=0.5 initial.population=2.5 duration=20",
            "logistic 150",
            "logistic 230 parameters.rate=0.7 parameters.capacity=3 initial.population=2 duration=20",
            "lotka-volterra 150",
            "lotka-volterra 150 parameters.species.a.competitors.b=1.6 initial.a=6 duration=300",
            "plant-disease 100",
            "host-competition 170 duration=1500",
            "karuku/near-equilibrium 160 duration=40",
            "karuku/near-equilibrium 400 duration=20",
            "mwalusepo/three-species-10c 72",
            "mwalusepo/three-species-25c 96",
            "mwalusepo/three-species-25c 40 parameters.temperature=36 duration=400");

    private TwinAccuracy() {}

    public static void main(String[] args) {
        System.out.println(
                "| scenario | side | changes | step | outputs compared | largest gap |\n| --- | --- | --- | --- | --- | --- |");
        for (String line : CASES) {
            List<String> words = List.of(line.split(" ", -1));
            List<String> changes = words.subList(2, words.size());
            Stream<String> common =
                    Stream.of("agents.mixing=well-mixed", "replicates=8", "field.width=" + words.get(1));
            Study study = Studies.of(
                    Path.of("configs", words.get(0) + ".yaml"),
                    Stream.concat(common, changes.stream()).toArray(String[]::new));
            Individuals individuals = study.twins().individuals();
            double[] gaps = gaps(Run.toEnd(study), individuals);
            System.out.println("| "
                    + String.join(
                            " | ",
                            words.get(0),
                            words.get(1),
                            String.join(" ", changes),
                            individuals.chosen().getOrDefault("agents.step", "1"),
                            String.valueOf(gaps.length),
                            Numbers.percent(Arrays.stream(gaps).max().orElseThrow()))
                    + " |");
        }
    }

    /** A resource is no population of individuals, so all its outputs count. */
    private static double[] gaps(Results results, Individuals individuals) {
        List<Series> series = results.study().twins().series();
        Set<String> insects = individuals.ecology().scouted().keySet();
        double[] start = results.equations().densities(0);
        double toNumbers = individuals.founders()
                / IntStream.range(0, series.size())
                        .filter(i -> series.get(i).headline()
                                && insects.contains(series.get(i).population()))
                        .mapToDouble(i -> start[i])
                        .sum();
        DoubleStream.Builder gaps = DoubleStream.builder();
        for (int i = 0; i < series.size(); i++) {
            int index = i;
            double[] expected = results.equations().values(i);
            List<double[]> replicates = results.courses(Source.AGENTS).stream()
                    .map(course -> course.values(index))
                    .toList();
            for (int point = 1; point < expected.length && series.get(i).headline(); point++) {
                int at = point;
                if (expected[at] * toNumbers >= MANY
                        || !insects.contains(series.get(i).population())) {
                    gaps.add(Math.abs(replicates.stream()
                                            .mapToDouble(values -> values[at])
                                            .average()
                                            .orElseThrow()
                                    / expected[at]
                            - 1));
                }
            }
        }
        return gaps.build().toArray();
    }
}
