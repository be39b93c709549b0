package org.borerfield.environment;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of one date, in the order of their times, and what they add up to. */
final class DayReadings {
    /** Minutes without a reading in which the day's lowest or highest temperature could be missed. */
    static final int LONGEST_BREAK = 7 * 60;

    final List<Integer> rows;
    private final WeatherTimes times;

    DayReadings(Collection<Integer> rows, WeatherTimes times) {
        this.rows = rows.stream().sorted(Comparator.comparingInt(times::minute)).toList();
        this.times = times;
    }

    /** Those of its rows that have a value. */
    DayReadings within(double[] series) {
        return new DayReadings(
                rows.stream().filter(row -> !Double.isNaN(series[row])).toList(), times);
    }

    /** For each row the minutes since the one before, counting round midnight. */
    private int[] intervals() {
        int count = rows.size();
        return IntStream.range(0, count)
                .map(i -> times.minute(rows.get(i))
                        - times.minute(rows.get((i + count - 1) % count))
                        + (i == 0 ? WeatherTimes.DAY : 0))
                .toArray();
    }

    int longestBreak() {
        return Arrays.stream(intervals()).max().orElse(Integer.MAX_VALUE);
    }

    /** The usual minutes between its readings. */
    int step() {
        return Arrays.stream(intervals())
                .sorted()
                .skip((rows.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
    }

    DoubleSummaryStatistics summary(double[] series) {
        return rows.stream().mapToDouble(row -> series[row]).summaryStatistics();
    }

    /** Each reading counts for the time since the one before, but not for a break in the record. */
    double meanOverTime(double[] series) {
        int[] intervals = intervals();
        int longest = Math.max(60, step());
        double sum = 0;
        double minutes = 0;
        for (int i = 0; i < intervals.length; i++) {
            sum += series[rows.get(i)] * Math.min(intervals[i], longest);
            minutes += Math.min(intervals[i], longest);
        }
        return rows.size() == 1 ? series[rows.get(0)] : sum / minutes;
    }
}
