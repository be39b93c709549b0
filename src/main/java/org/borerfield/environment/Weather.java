package org.borerfield.environment;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.borerfield.io.TableOptions;
import org.borerfield.scenario.Scenario;

/** The weather on each day of a run, from a file or from monthly normals. Day 0 is the run's start. Immutable. */
public final class Weather {
    private static final FileCache<WeatherFile> FILES = new FileCache<>();

    private interface Source {
        double value(Variable variable, int day);
    }

    private final Source source;
    private final int days;
    private final double warming;
    private final List<String> notes;

    private Weather(Source source, int days, double warming, List<String> notes) {
        this.source = source;
        this.days = days;
        this.warming = warming;
        this.notes = List.copyOf(notes);
    }

    /** Refuses weather that does not cover the run, or has a long gap in it and no way to fill it. */
    public static Weather of(WeatherKeys keys, LocalDate start, int days, Scenario scenario) {
        Path path = keys.file();
        if (path == null) {
            if (keys.normals() == null) {
                throw scenario.refuse(
                        "weather", "needs a 'file' of daily weather, or monthly 'normals' with max, min and rain.");
            }
            NormalYear year = new NormalYear(keys.normals());
            return new Weather(
                    (variable, day) -> year.value(variable, start.plusDays(day)), days, keys.warming(), List.of());
        }
        TableOptions options = keys.tableOptions();
        WeatherFile file = FILES.get(
                path,
                List.of(options, Optional.ofNullable(keys.units())),
                () -> WeatherFile.read(path, options, keys.units()));
        LocalDate last = start.plusDays(days - 1L);
        if (start.isBefore(file.first()) || last.isAfter(file.last())) {
            throw scenario.refuse(
                    "weather.file",
                    path + " has weather from " + file.first() + " to " + file.last()
                            + ", but the run needs " + start + " to " + last
                            + ". Change 'start' or 'duration' to lie within the file,"
                            + " or use a file that covers the run.");
        }
        file.refuseFaults(start, last);
        GapFiller filler = new GapFiller(file, keys, start, days, scenario);
        double[][] values = Arrays.stream(Variable.values()).map(filler::filled).toArray(double[][]::new);
        List<String> notes = new ArrayList<>(file.readingNotes(start, last));
        notes.addAll(filler.notes());
        return new Weather((variable, day) -> values[variable.index][day], days, keys.warming(), notes);
    }

    /** The days of monthly normals, as a scenario with those normals has them. */
    public static Weather of(Normals normals, LocalDate start, int days) {
        NormalYear year = new NormalYear(normals);
        return new Weather((variable, day) -> year.value(variable, start.plusDays(day)), days, 0, List.of());
    }

    /** The day's minimum in °C, with the warming. */
    public double min(int day) {
        return Math.min(value(Variable.MIN, day), value(Variable.MAX, day)) + warming;
    }

    /** The day's maximum in °C, with the warming; never below the minimum, even where one of the two was filled in. */
    public double max(int day) {
        return Math.max(value(Variable.MIN, day), value(Variable.MAX, day)) + warming;
    }

    /** The day's rain in mm. */
    public double rain(int day) {
        return value(Variable.RAIN, day);
    }

    /** What was assumed or filled in. */
    public List<String> notes() {
        return notes;
    }

    private double value(Variable variable, int day) {
        return source.value(variable, Objects.checkIndex(day, days));
    }
}
