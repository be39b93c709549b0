package org.borerfield.rearing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.borerfield.field.Field;
import org.borerfield.field.Workers;
import org.borerfield.models.Series;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;

/** Rears an invented moth in the individual-based model, and writes down what an entomologist would. */
final class RearingTrial {
    static final int[] TEMPERATURES = {14, 17, 20, 23, 26, 29, 32, 35};

    static final String EGG =
            "form: egg, lives: leaf, development: {threshold: 8, briere: 0.0001, upper: 39}, variation: 0.1, mortality: 0.03";
    static final String LARVA =
            "form: larva, lives: leaf, development: {threshold: 10, degree_days: 330, optimum: 30, decline: 0.06},"
                    + " variation: 0.15, mortality: {exponential: {rate: 0.02, slope: 0.15}}";
    static final String PUPA =
            "form: pupa, lives: soil, development: {threshold: 9, degree_days: 150}, variation: 0.12, mortality: 0.02";

    /** Together they live 12.5 days at 25 °C. */
    static final String ADULTS =
            "young: {form: adult, lives: air, variation: 0.2, development: {exponential: {rate: 0.4, slope: 0.06}}},"
                    + " moth: {form: adult, lives: air, variation: 0.2, development: {exponential: {rate: 0.1, slope: 0.06}},"
                    + " flight: {distance: 5, landings: 3}, laying: {eggs: {threshold: 10, briere: 0.12, upper: 36}, nights: 4, females: 1}}";

    private static final String SINK = "done: {form: adult, lives: air}";
    private static final int PLANTS = 100;
    private static final int LONGEST = 140;

    /** The days after which an egg of the laying trial is counted. */
    private static final int EGG_DAYS = 2;

    private RearingTrial() {}

    /** Writes the tutorial's tables, in examples/risk-map. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("examples/risk-map/cohorts.csv"), cohorts(100));
        Files.writeString(Path.of("examples/risk-map/eggs.csv"), laying(6));
    }

    /** A steady temperature, and an invented species with those stages on ten by ten plants. */
    static Study cage(double celsius, String stages, String more) {
        String months = Collections.nCopies(12, celsius).toString();
        return Study.of(Document.parse(
                "{model: life-cycle, start: 2001-01-01, duration: 200, field: {width: 10, height: 10}, landscape: {hosts: [grass]},"
                        + " weather: {normals: {min: " + months + ", max: " + months + ", rain: "
                        + Collections.nCopies(12, 150) + "}},"
                        + " parameters: {hosts: {grass: {}}, species: {pest: {hosts: {grass: {}}, stages: {" + stages
                        + "}}}}" + more + "}",
                Path.of("cage.yaml")));
    }

    private static String put(String stage, int number) {
        return ", arrivals: {cohort: {population: pest, stage: " + stage + ", number: " + number
                + ", date: 2001-01-01}}";
    }

    /** The insects in those stages after each day, from the day on which they were put in. */
    private static long[] counts(Study study, int replicate, int days, String... stages) {
        int[] series = Arrays.stream(stages)
                .mapToInt(stage -> study.twins().series().indexOf(new Series("pest", Series.ALL, stage)))
                .toArray();
        try (Workers alone = new Workers(1)) {
            Field field = new Replicates(study).start(replicate, alone);
            long[] counts = new long[days + 1];
            for (int day = 0; day <= days; day++) {
                field.step();
                double[] densities = field.densities();
                counts[day] = Math.round(PLANTS
                        * Arrays.stream(series)
                                .mapToDouble(one -> densities[one])
                                .sum());
            }
            return counts;
        }
    }

    /** Each stage at each temperature, as a tidy table of cohorts. */
    static String cohorts(int size) {
        StringBuilder table = new StringBuilder("temperature,stage,day,cohort,finished\n");
        int replicate = 0;
        for (int celsius : TEMPERATURES) {
            for (List<String> stage : List.of(List.of("egg", EGG), List.of("larva", LARVA), List.of("pupa", PUPA))) {
                Study study = cage(celsius, "first: {" + stage.get(1) + "}, " + SINK, put("first", size));
                rows(table, celsius + "," + stage.get(0), size, counts(study, ++replicate, LONGEST, "done"));
            }
            long[] alive = counts(
                    cage(
                            celsius,
                            "egg: {form: egg, lives: leaf, development: {days: 1}, mortality: 1}, " + SINK + ", "
                                    + ADULTS,
                            put("young", size)),
                    ++replicate,
                    LONGEST / 2,
                    "young",
                    "moth");
            rows(
                    table,
                    celsius + ",female",
                    size,
                    Arrays.stream(alive).map(left -> size - left).toArray());
        }
        return table.toString();
    }

    private static void rows(StringBuilder table, String start, int size, long[] finished) {
        for (int day = 1; day < finished.length && finished[day - 1] < finished[finished.length - 1]; day++) {
            if (finished[day] > 0) {
                table.append(start + "," + day + "," + size + "," + (finished[day] - finished[day - 1]) + "\n");
            }
        }
    }

    /** That many single females at each temperature, as a tidy table of their eggs by day. */
    static String laying(int females) {
        StringBuilder table = new StringBuilder("temperature,female,day,eggs\n");
        int replicate = 0;
        for (int celsius : TEMPERATURES) {
            Study study = cage(
                    celsius,
                    "egg: {form: egg, lives: leaf, variation: 0, development: {days: " + EGG_DAYS + "}}, " + SINK + ", "
                            + ADULTS,
                    put("young", 1));
            for (int female = 1; female <= females; female++) {
                long[] hatched = counts(study, ++replicate, 16, "done");
                for (int day = 1; day + EGG_DAYS < hatched.length; day++) {
                    long eggs = hatched[day + EGG_DAYS] - hatched[day + EGG_DAYS - 1];
                    if (eggs > 0 || day == 1) {
                        table.append(celsius + "," + female + "," + day + "," + eggs + "\n");
                    }
                }
            }
        }
        return table.toString();
    }
}
