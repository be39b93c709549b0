package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.field.Field;
import org.borerfield.field.Grid;
import org.borerfield.field.Kind;
import org.borerfield.field.Workers;
import org.borerfield.models.Series;
import org.borerfield.models.lifecycle.habitat.Site;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.run.Course;
import org.borerfield.run.Replicates;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;

/**
 * A small scenario at a steady 25 °C, written as YAML, with both of its sides. Insects that are put in arrive during the
 * first day, so that after n more days the time is n + 1.
 */
final class Cage {
    /** With this many standard errors, each comparison raises a false alarm under once in 100,000. */
    private static final double ERRORS = 4.5;

    private static final String BASE = """
            model: life-cycle
            start: 2001-01-01
            duration: 30
            replicates: 1
            field: {width: 100, height: 100}
            landscape: {hosts: [grass]}
            """;

    private final Document document;
    private Study study;
    private Course equations;
    private Field field;

    private Cage(Document document) {
        this.document = document;
    }

    /** Species are given as the entries of a YAML map, without its braces. */
    static Cage of(String species, String... assignments) {
        return new Cage(Document.parse(BASE, Path.of("cage.yaml")))
                .with(
                        weather(25, 25, 150),
                        "parameters.hosts={grass: {}, other: {}}",
                        "parameters.species={" + species + "}")
                .with(assignments);
    }

    static String weather(double min, double max, double monthlyRain) {
        return "weather.normals={min: " + Collections.nCopies(12, min) + ", max: " + Collections.nCopies(12, max)
                + ", rain: " + Collections.nCopies(12, monthlyRain) + "}";
    }

    Cage with(String... assignments) {
        return new Cage(document.withAll(
                Stream.of(assignments).map(text -> text.replace('\n', ' ')).toList()));
    }

    Cage put(String population, String stage, int number) {
        return put(population, stage, number, "date: 2001-01-01");
    }

    Cage put(String population, String stage, int number, String more) {
        return with("arrivals." + population + stage + "={population: " + population + ", stage: " + stage
                + ", number: " + number + ", " + more + "}");
    }

    Study study() {
        if (study == null) {
            study = Study.of(document);
        }
        return study;
    }

    Site site() {
        return ((LifeCycle) study().twins()).site();
    }

    Course equations() {
        if (equations == null) {
            try (Run run = Run.solve(study())) {
                equations = run.results().equations();
            }
        }
        return equations;
    }

    /** The field at a time, which must not lie before the last one asked for. */
    Field field(int time) {
        if (field == null) {
            field = new Replicates(study()).start(1, new Workers(1));
        }
        assertThat(field.time()).isLessThanOrEqualTo(time);
        while (field.time() < time) {
            field.step();
        }
        return field;
    }

    Kind kind(String population, String stage) {
        return site().community().species(population).orElseThrow().stage(stage).orElseThrow().kind;
    }

    /** The number on the whole field in the equations. */
    double solved(int time, String population, String stage) {
        int series = study().twins().series().indexOf(new Series(population, Series.ALL, stage));
        return equations().values(series)[time] * Site.plants(site().habitats());
    }

    long counted(int time, String population, String stage) {
        return field(time).total(kind(population, stage));
    }

    /** The equations give that number, and the individuals give it within the noise of a Poisson count. */
    Cage expect(int time, String population, String stage, double number) {
        return expect(time, population, stage, number, 1);
    }

    /** The same, for insects that come or go in groups of about that size. */
    Cage expect(int time, String population, String stage, double number, double group) {
        assertThat(solved(time, population, stage))
                .as("equations: " + stage)
                .isCloseTo(number, within(1e-9 + 1e-6 * number));
        assertNear((double) counted(time, population, stage), number, group, "individuals: " + stage);
        return this;
    }

    static void assertNear(double found, double expected, double group, String what) {
        assertThat(found).as(what).isCloseTo(expected, within(ERRORS * Math.sqrt(expected * group)));
    }

    /** The individuals of a stage in each cell, row by row. */
    float[] map(int time, String population, String stage) {
        return field(time).survey().map(List.of(kind(population, stage)));
    }

    /** The mean offset east and south, in metres, of a stage from a pixel's middle, and its mean squared distance. */
    double[] scatter(int time, String population, String stage, int x, int y) {
        Grid grid = field(time).grid();
        double middle = grid.pixels().cells() / 2.0 - 0.5;
        double[] sums = new double[3];
        long count = counted(time, population, stage);
        field.survey().forEach(List.of(kind(population, stage)), (kind, cell, id) -> {
            double east = (grid.x(cell) - grid.pixels().firstCell(x) - middle) * grid.cellSize();
            double south = (grid.y(cell) - grid.pixels().firstCell(y) - middle) * grid.cellSize();
            sums[0] += east / count;
            sums[1] += south / count;
            sums[2] += (east * east + south * south) / count;
        });
        return sums;
    }

    SeasonRow solvedSeason() {
        return equations().seasons().get(0);
    }

    SeasonRow countedSeason() {
        return KeepsSeasons.of(
                        field((int) study().scenario().settings().duration()).ecology())
                .get(0);
    }

    /** A pest with a larva that lasts, unless told otherwise, longer than any test. */
    static String larva(String lives, String keys) {
        return "pest: {variation: 0, hosts: {grass: {}, crop: {}}, stages: {larva: {form: larva, lives: " + lives
                + ", development: {days: 1000}" + (keys.isEmpty() ? "" : ", " + keys)
                + "}, adult: {form: adult, lives: air}}}";
    }

    /** The field becomes one crop, which is sown on 1 January and emerges at once. */
    Cage crop(String harvest, String keys) {
        return with(
                "parameters.hosts.crop={crop: {stubble: 1, loss_per_borer: 0.1, " + keys + "}}",
                "landscape.hosts=[crop]",
                "calendar={sampled_from: 0, seasons: {a: {sow: 01-01, harvest: " + harvest + "}}}");
    }

    Cage crop(String harvest) {
        return crop(harvest, "emerges: 0, young_until: 100, dries_from: 200");
    }
}
