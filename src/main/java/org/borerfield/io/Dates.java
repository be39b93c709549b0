package org.borerfield.io;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.borerfield.io.TableOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** The usual spellings of a date. A time of day after it is passed over. */
final class Dates {
    private static final String TIME = "(?:(?:t|,? +)\\d{1,2}:\\d\\d[\\d:.]* ?(?:[ap]m)? ?(?:z|utc|gmt|[+-][\\d:]+)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d\\d?)[-/. ](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)" + TIME);
    private static final Pattern ORDINAL = Pattern.compile("([12]\\d{3})-?(\\d{3})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)" + TIME);
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[a-z]{3,9})";
    private static final String GAP = "[-/., ]{0,2}";
    private static final List<Pattern> NAMED = Stream.of(
                    WEEKDAY + DAY + GAP + MONTH + GAP + "(?<year>\\d{4}|\\d\\d)",
                    WEEKDAY + MONTH + GAP + DAY + "[-/., ]{1,2}(?<year>\\d{4}|\\d\\d)",
                    "(?<year>\\d{4})" + GAP + MONTH + GAP + DAY)
            .map(form -> Pattern.compile(form + TIME))
            .toList();
    /** Day 0 of a spreadsheet's serial dates. */
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private Dates() {}

    static boolean looksLikeDate(String cell) {
        return parse(cell, DateOrder.DMY) != null || parse(cell, DateOrder.MDY) != null;
    }

    static LocalDate serial(double days) {
        return SERIAL_ZERO.plusDays((long) days);
    }

    /** The date, or null if it is none. The {@code order} counts only where day and month are both numbers. */
    static @Nullable LocalDate parse(String cell, DateOrder order) {
        return parse(cell, order, 0);
    }

    /** Whether it is like 13/04/2020. */
    static boolean hasYearLast(String cell) {
        return YEAR_LAST.matcher(cell.toLowerCase(Locale.ROOT)).matches();
    }

    /** With so many days added to a serial date, for a workbook that counts from 1904. */
    static @Nullable LocalDate parse(String cell, DateOrder order, int serialShift) {
        if (cell.length() < 5 || cell.length() > 50) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT);
        try {
            Matcher m = YEAR_FIRST.matcher(text);
            if (m.matches() || m.usePattern(COMPACT).matches()) {
                return LocalDate.of(group(m, 1), group(m, 2), group(m, 3));
            } else if (m.usePattern(YEAR_LAST).matches()) {
                int day = order == DateOrder.DMY ? 1 : 2;
                return LocalDate.of(year(m.group(3)), group(m, 3 - day), group(m, day));
            } else if (m.usePattern(ORDINAL).matches()) {
                return LocalDate.ofYearDay(group(m, 1), group(m, 2));
            } else if (text.matches("[1-7]\\d{4}([.,]\\d+)?")) {
                return serial(Integer.parseInt(text.substring(0, 5)) + serialShift);
            }
            for (Pattern form : NAMED) {
                if (m.usePattern(form).matches()) {
                    return LocalDate.of(
                            year(m.group("year")), month(m.group("month")), Integer.parseInt(m.group("day")));
                }
            }
            return null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** The month with that English name or abbreviation, from 1; 0 if there is none. */
    static int month(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> upper.length() >= 3 && month.name().startsWith(upper))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** Two digits are a year from 1950 to 2049. */
    static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static int group(Matcher matcher, int index) {
        return Integer.parseInt(matcher.group(index));
    }
}
