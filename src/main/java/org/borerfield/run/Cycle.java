package org.borerfield.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The shape of a series over the second half of a run, which does not depend on its phase.
 *
 * @param amplitude the standard deviation
 * @param period the mean time between rises through the mean; the whole half if there are fewer than two
 */
record Cycle(double mean, double amplitude, double period, int rises) {
    private static final int FEWEST_RISES = 3;

    static Cycle of(double[] times, double[] values) {
        int from = values.length / 2;
        double mean = StatUtils.mean(values, from, values.length - from);
        double amplitude = Math.sqrt(StatUtils.populationVariance(values, from, values.length - from));
        List<Double> rises = new ArrayList<>();
        boolean low = false;
        for (int i = from; i < values.length; i++) {
            if (low && values[i] > mean) {
                rises.add(times[i] - (times[i] - times[i - 1]) * (values[i] - mean) / (values[i] - values[i - 1]));
                low = false;
            }
            // It must dip well below the mean first, or jitter around the mean would count as cycles.
            low |= values[i] < mean - amplitude / 4;
        }
        int count = rises.size();
        double period = count < 2
                ? times[values.length - 1] - times[from]
                : (rises.get(count - 1) - rises.get(0)) / (count - 1);
        return new Cycle(mean, amplitude, period, count);
    }

    /** Whether it cycles several times, and still swings by more than the tolerance in the last quarter of the run. */
    static boolean lasts(double[] times, double[] values, double tolerance) {
        int half = values.length / 2;
        Cycle late = of(Arrays.copyOfRange(times, half, times.length), Arrays.copyOfRange(values, half, values.length));
        return of(times, values).rises() >= FEWEST_RISES && late.amplitude() > tolerance * late.mean();
    }
}
