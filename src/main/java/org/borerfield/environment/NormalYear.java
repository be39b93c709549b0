package org.borerfield.environment;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Monthly normals spread over the days as a smooth curve that keeps each month's mean temperature and total rain. */
final class NormalYear {
    /** Enough for a bend to spread over a month and settle. */
    private static final int PASSES = 300;

    /** By kind of year (common, leap), then by variable, then by day of the year. */
    private final double[][][] days;

    NormalYear(Normals normals) {
        days = new double[][][] {year(normals, false), year(normals, true)};
    }

    double value(Variable variable, LocalDate date) {
        return days[date.isLeapYear() ? 1 : 0][variable.index][date.getDayOfYear() - 1];
    }

    private static double[][] year(Normals normals, boolean leap) {
        double[] min = spread(m -> normals.min().get(m), leap, false);
        // Spreading the daily range, which stays positive, keeps the maximum above the minimum.
        double[] max = spread(m -> normals.max().get(m) - normals.min().get(m), leap, true);
        Arrays.setAll(max, day -> max[day] + min[day]);
        return new double[][] {
            min, max, spread(m -> normals.rain().get(m) / Month.of(m + 1).length(leap), leap, true)
        };
    }

    /** Smooths and restores the monthly means by turns: by scaling where values must stay positive, else by shifting. */
    private static double[] spread(IntToDoubleFunction monthlyMean, boolean leap, boolean positive) {
        int length = leap ? 366 : 365;
        double[] values = new double[length];
        Arrays.fill(values, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            double first = values[0];
            double before = values[length - 1];
            for (int day = 0; day < length; day++) {
                double own = values[day];
                values[day] = (before + own + (day + 1 < length ? values[day + 1] : first)) / 3;
                before = own;
            }
            for (Month month : Month.values()) {
                int from = month.firstDayOfYear(leap) - 1;
                int to = from + month.length(leap);
                double mean = 0;
                for (int day = from; day < to; day++) {
                    mean += values[day] / (to - from);
                }
                double wanted = monthlyMean.applyAsDouble(month.getValue() - 1);
                for (int day = from; day < to; day++) {
                    values[day] =
                            !positive ? values[day] + wanted - mean : mean > 0 ? values[day] * wanted / mean : wanted;
                }
            }
        }
        return values;
    }
}
