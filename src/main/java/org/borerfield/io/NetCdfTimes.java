package org.borerfield.io;

import java.time.Year;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The months that the values of a NetCDF time axis stand for, by the CF conventions. */
final class NetCdfTimes {
    private static final Pattern SINCE = Pattern.compile(
            "(?i)(second|minute|hour|day|month)s? since (\\d{1,4})-(0?[1-9]|1[0-2])(?:-(\\d\\d?))?(?:[ T](\\d\\d?).*)?");

    private static final Map<String, Double> DAYS =
            Map.of("second", 1 / 86400.0, "minute", 1 / 1440.0, "hour", 1 / 24.0, "day", 1.0);

    /** The standard calendar is Julian before this year, and its year 1 began two days before the Gregorian one. */
    private static final int GREGORIAN_FROM = 1583;

    private NetCdfTimes() {}

    /** Empty if the unit is no time since a date. */
    static List<YearMonth> months(double[] values, String unit, String calendar) {
        Matcher since = SINCE.matcher(unit);
        if (!since.matches()) {
            return List.of();
        }
        YearMonth origin = YearMonth.of(Integer.parseInt(since.group(2)), Integer.parseInt(since.group(3)));
        double into = (since.group(4) == null ? 0 : Integer.parseInt(since.group(4)) - 1)
                + (since.group(5) == null ? 0 : Integer.parseInt(since.group(5)) / 24.0);
        Double days = DAYS.get(since.group(1).toLowerCase(Locale.ROOT));
        return Arrays.stream(values)
                .mapToObj(value -> days == null
                        ? origin.plusMonths((long) Math.floor(value))
                        : after(
                                origin,
                                (long) Math.floor(into + value * days + 1e-6),
                                calendar.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static YearMonth after(YearMonth origin, long days, String calendar) {
        return switch (calendar) {
            case "360_day" -> origin.plusMonths(Math.floorDiv(days, 30));
            case "noleap", "365_day" -> inEqualYears(origin, days, Year.of(2001));
            case "all_leap", "366_day" -> inEqualYears(origin, days, Year.of(2000));
            case "proleptic_gregorian" -> YearMonth.from(origin.atDay(1).plusDays(days));
            default -> {
                int year = origin.getYear() - (origin.getMonthValue() < 3 ? 1 : 0);
                int julianLag = origin.getYear() < GREGORIAN_FROM && days > 365L * (GREGORIAN_FROM - origin.getYear())
                        ? year / 100 - year / 400 - 2
                        : 0;
                yield YearMonth.from(origin.atDay(1).plusDays(days + julianLag));
            }
        };
    }

    private static YearMonth inEqualYears(YearMonth origin, long days, Year like) {
        long day = days + origin.getMonth().firstDayOfYear(like.isLeap()) - 1;
        return like.atDay(Math.floorMod(day, like.length()) + 1)
                .query(YearMonth::from)
                .withYear(Math.toIntExact(origin.getYear() + Math.floorDiv(day, like.length())));
    }
}
