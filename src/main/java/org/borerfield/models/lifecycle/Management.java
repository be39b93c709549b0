package org.borerfield.models.lifecycle;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** What the farmer does. A trap border is part of the landscape. */
record Management(
        @Key(help = "releases of female parasitoids") List<Release> releases,
        @Key(help = "insecticide on the crops") List<Spray> sprays,

        @Key(help = "removal or burning of crop stubble") @Nullable
        StubbleRemoval stubbleRemoval,

        @Key(help = "cutting of grasses that stand all year")
        List<Clearing> clearings,

        @Key(help = "shift of each crop's sowing and harvest from the calendar", unit = "days", min = -90, max = 90)
        Map<String, Integer> sowingDelay,

        @Key(help = "a repellent plant between the crop rows") @Nullable
        Intercrop intercrop) {

    record Release(
            @Key(help = "name of a parasitoid") String parasitoid,
            @Key(help = "day of the first release") LocalDate date,

            @Key(help = "females set free each time", unit = "females", min = 0, max = 1e8)
            int females,

            @Key(help = "number of releases", otherwise = "1", min = 1, max = 10_000)
            int times,

            @Key(help = "time between them", unit = "days", otherwise = "7", min = 1, max = 10_000)
            int every,

            @Key(help = "the cell where they are set free; by default they are spread over the crops") @Nullable
            Point at) {
        /** Whether any of its days falls within a run. */
        boolean happens(LocalDate start, double days) {
            long first = ChronoUnit.DAYS.between(start, date);
            return IntStream.range(0, times)
                    .mapToLong(time -> first + (long) time * every)
                    .anyMatch(day -> day >= 0 && day < days);
        }

        boolean isDue(LocalDate today) {
            long since = today.toEpochDay() - date.toEpochDay();
            return since >= 0 && since % every == 0 && since / every < times;
        }
    }

    record Point(
            @Key(help = "column, from 0 in the west", unit = "cells", min = 0)
            int x,

            @Key(help = "row, from 0 in the north", unit = "cells", min = 0)
            int y) {}

    record Spray(
            @Key(help = "days on which to spray") List<LocalDate> dates,

            @Key(help = "crop ages at which to spray, every season", unit = "days", min = 0, max = 365)
            List<Integer> cropAges,

            @Key(
                    help = "spray when the standing crops hold more feeding larvae than this",
                    unit = "larvae per plant",
                    min = 0)
            @Nullable
            Double threshold,

            @Key(
                    help = "shortest wait before the threshold calls for another spray",
                    unit = "days",
                    otherwise = "14",
                    min = 1)
            int interval,

            @Key(help = "small larvae killed", unit = "share", min = 0, max = 1)
            double killsSmall,

            @Key(help = "large larvae killed, which the stem shelters", unit = "share", min = 0, max = 1)
            double killsLarge,

            @Key(help = "adult parasitoids killed", unit = "share", min = 0, max = 1)
            double killsWasps) {
        Spray {
            if (dates.isEmpty() && cropAges.isEmpty() && threshold == null) {
                throw new BadKeyException("", "says not when to spray; give dates, crop_ages or threshold");
            }
        }
    }

    record StubbleRemoval(
            @Key(help = "wait after harvest", unit = "days", otherwise = "7", min = 0, max = 365)
            int afterHarvest,

            @Key(help = "stubble destroyed, with the insects in it", unit = "share", min = 0, max = 1)
            double share) {}

    record Clearing(
            @Key(help = "name of a host that stands all year")
            String host,

            @Key(help = "day of each year on which it is cut, as month-day")
            MonthDay day,

            @Key(help = "stems removed, with the insects in them", unit = "share", min = 0, max = 1)
            double share,

            @Key(help = "time until it attracts moths fully again", unit = "days", otherwise = "30", min = 1, max = 365)
            int regrowth) {}

    record Intercrop(
            @Key(help = "moths turned away from a crop plant they would have laid on", unit = "share", min = 0, max = 1)
            double repels) {}
}
