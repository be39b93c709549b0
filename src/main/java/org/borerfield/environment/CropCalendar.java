package org.borerfield.environment;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;

/** The crop seasons of a run, as days since its start. */
public final class CropCalendar {
    private final NavigableMap<Integer, Season> bySowing = new TreeMap<>();

    /** One of the year's seasons; a harvest date before the sowing date falls in the next year. */
    public record Dates(
            @Key(help = "day of sowing, as month-day") MonthDay sow,
            @Key(help = "day of harvest, as month-day") MonthDay harvest) {}

    /** Named by the year of its sowing, as in 1993lr. The crop is gone on the day it is harvested. */
    public record Season(String name, int sown, int harvested) {
        public Season delayed(int days) {
            return new Season(name, sown + days, harvested + days);
        }
    }

    /** Covers {@code days} from the start, and a year either side. */
    public CropCalendar(Map<String, Dates> seasons, LocalDate start, int days, Scenario scenario) {
        int lastYear = start.plusDays(days).getYear() + 1;
        for (int year = start.getYear() - 2; year <= lastYear; year++) {
            for (Map.Entry<String, Dates> entry : seasons.entrySet()) {
                Dates dates = entry.getValue();
                LocalDate sown = dates.sow().atYear(year);
                LocalDate harvested = dates.harvest().atYear(dates.harvest().isAfter(dates.sow()) ? year : year + 1);
                Season season = new Season(year + entry.getKey(), (int) ChronoUnit.DAYS.between(start, sown), (int)
                        ChronoUnit.DAYS.between(start, harvested));
                Map.Entry<Integer, Season> before = bySowing.lowerEntry(season.harvested());
                if (before != null && before.getValue().harvested() > season.sown()) {
                    throw scenario.refuse(
                            "calendar.seasons." + entry.getKey(),
                            "overlaps another season; harvest one crop before the next is sown");
                }
                bySowing.put(season.sown(), season);
            }
        }
    }

    /** The last season sown on or before that day, whether or not it still stands. */
    public Optional<Season> latest(int day) {
        return Optional.ofNullable(bySowing.floorEntry(day)).map(Map.Entry::getValue);
    }

    /** The seasons that stand on any day from {@code from} up to, but not including, {@code to}. */
    public List<Season> between(int from, int to) {
        return bySowing.headMap(to).values().stream()
                .filter(season -> season.harvested() > from)
                .toList();
    }
}
