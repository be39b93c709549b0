package org.borerfield.environment;

import java.util.Collection;
import java.util.stream.IntStream;

/** Turns rain that is given as the total so far, as ERA5-Land and many gauges give it, into what fell at each reading. */
final class RunningTotals {
    private RunningTotals() {}

    /** Changes {@code rain} and says so, if it never falls within a day and rises on two days or more. */
    static boolean undo(double[] rain, Collection<DayReadings> days, WeatherTimes times) {
        int rising = 0;
        boolean restarts = false;
        double before = Double.NaN;
        for (DayReadings day : days) {
            // The reading at midnight may still belong to the day before.
            double[] values = day.within(rain).rows.stream()
                    .filter(row -> times.minute(row) % WeatherTimes.DAY > 0)
                    .mapToDouble(row -> rain[row])
                    .toArray();
            if (IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1] - 1e-3)) {
                return false;
            } else if (values.length >= 4) {
                rising += values[values.length - 3] > values[0] ? 1 : 0;
                restarts |= values[0] < before;
                before = values[values.length - 1];
            }
        }
        if (rising < 2) {
            return false;
        }
        double last = Double.NaN;
        for (DayReadings day : days) {
            boolean opened = false;
            for (int row : day.within(rain).rows) {
                double total = rain[row];
                boolean opens = restarts && !opened && times.minute(row) > 0;
                opened |= opens;
                rain[row] = opens || total < last - 1e-3 ? total : Double.isNaN(last) ? 0 : Math.max(0, total - last);
                last = total;
            }
        }
        return true;
    }
}
