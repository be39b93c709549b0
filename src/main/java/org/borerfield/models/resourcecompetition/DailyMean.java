package org.borerfield.models.resourcecompetition;

import java.util.Arrays;
import org.borerfield.environment.Weather;
import org.borerfield.meanfield.Forcing;

/** The mean of each day's minimum and maximum, held for the day. After the run's last day the weather repeats. */
final class DailyMean implements Forcing {
    private final double[] means;

    DailyMean(Weather weather, int days) {
        means = new double[days];
        Arrays.setAll(means, day -> (weather.min(day) + weather.max(day)) / 2);
    }

    @Override
    public double at(double time) {
        return means[Math.floorMod((long) Math.floor(time), means.length)];
    }

    @Override
    public double nextJump(double time) {
        return Math.floor(time) + 1;
    }

    @Override
    public double cycle() {
        return means.length;
    }
}
