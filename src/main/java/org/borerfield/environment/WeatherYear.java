package org.borerfield.environment;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.io.BadInputException;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Another year's weather, laid on the run's own dates so that its releases, sprays and seasons stay where they are. */
public record WeatherYear(
        @Key(help = "the year in which the borrowed weather begins", min = 1, max = 9999, shorthand = true)
        int year,

        @Key(help = "the first day that is replaced; the run's start if absent") @Nullable
        LocalDate from) {
    private static final int EARLIEST = 1850;
    private static final int LATEST = 2200;

    /** The run's own weather up to {@code from}, and then this year's. */
    public Weather weather(WeatherKeys keys, LocalDate start, int days, Scenario scenario) {
        long own = from == null ? 0 : ChronoUnit.DAYS.between(start, from);
        if (own < 0 || own >= days) {
            throw scenario.refuse(
                    "weather_year.from",
                    "must lie within the run, from " + start + " to " + start.plusDays(days - 1L) + ".");
        }
        Weather borrowed = Weather.of(keys, start.plusDays(own).withYear(year), days - (int) own, scenario);
        return own == 0
                ? borrowed
                : Weather.of(keys, start, (int) own, scenario).followedBy(borrowed);
    }

    /** The years whose record covers that many days from that time of year. Normals, which fit any year, have none. */
    public static List<Integer> covering(WeatherKeys keys, LocalDate from, int days, Scenario scenario) {
        IntStream years = IntStream.rangeClosed(EARLIEST, LATEST);
        if (keys.file() != null) {
            return years.filter(year -> isInFile(keys, from.withYear(year), days, scenario))
                    .boxed()
                    .toList();
        } else if (keys.rain() == null || keys.normals() == null) {
            return List.of();
        }
        RainRecord rain = new RainRecord(keys.rain(), keys.normals(), keys.tableOptions());
        return years.filter(year -> IntStream.range(0, days)
                        .noneMatch(
                                day -> Double.isNaN(rain.on(from.withYear(year).plusDays(day)))))
                .boxed()
                .toList();
    }

    private static boolean isInFile(WeatherKeys keys, LocalDate from, int days, Scenario scenario) {
        try {
            Weather.of(keys, from, days, scenario);
            return true;
        } catch (BadInputException notCovered) {
            return false;
        }
    }
}
