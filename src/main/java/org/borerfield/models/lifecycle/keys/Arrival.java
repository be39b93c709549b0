package org.borerfield.models.lifecycle.keys;

import java.time.LocalDate;
import java.time.MonthDay;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** Insects that come from outside: on one date, or every day of a part of each year. */
public record Arrival(
        @Key(help = "the population that arrives") String population,

        @Key(help = "its stage; by default the one that lays or attacks. Eggs come as masses") @Nullable
        String stage,

        @Key(help = "those that land each day, anywhere on the ground", unit = "per hectare", min = 0, max = 1e9)
        @Nullable
        Double perHectare,

        @Key(help = "in place of per_hectare, their number each day", unit = "individuals", min = 0, max = 1e9)
        @Nullable
        Double number,

        @Key(help = "the cell where they all land") Management.@Nullable Point at,

        @Key(help = "the one day on which they come") @Nullable
        LocalDate date,

        @Key(help = "in place of date, the first day in each year, as month-day; without either they come every day")
        @Nullable
        MonthDay from,

        @Key(help = "the last day in each year") @Nullable MonthDay to) {
    public Arrival {
        if ((perHectare == null) == (number == null)) {
            throw new BadKeyException("per_hectare", "give either this or number");
        } else if ((from == null) != (to == null) || (from != null && date != null)) {
            throw new BadKeyException(from == null ? "to" : "from", "give either date, or both from and to");
        }
    }

    public boolean isDue(LocalDate today) {
        if (from == null || to == null) {
            return date == null || date.equals(today);
        }
        MonthDay day = MonthDay.from(today);
        boolean begun = !day.isBefore(from);
        boolean notOver = !day.isAfter(to);
        return from.isAfter(to) ? begun || notOver : begun && notOver;
    }
}
