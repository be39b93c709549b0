package org.borerfield.models.lifecycle.habitat;

import java.time.LocalDate;
import java.util.Arrays;
import org.borerfield.environment.Weather;

/** The run's weather, and what follows from it. Days before or after the run repeat those of its nearest year. */
public final class Climate {
    /** Rain is summed over this many days to tell wet weather from dry. */
    public static final int RAIN_DAYS = 30;

    private static final int YEAR = 365;

    private final LocalDate start;
    private final double[] min;
    private final double[] max;
    private final double[] rain;
    /** The sum that nearly every species and grass asks for each day. */
    private final double[] monthsRain;

    public Climate(Weather weather, LocalDate start, int days) {
        this.start = start;
        min = new double[days];
        max = new double[days];
        rain = new double[days];
        Arrays.setAll(min, weather::min);
        Arrays.setAll(max, weather::max);
        Arrays.setAll(rain, weather::rain);
        monthsRain = new double[days];
        Arrays.setAll(monthsRain, day -> scaledRain(day, RAIN_DAYS));
    }

    public int days() {
        return min.length;
    }

    public LocalDate date(int day) {
        return start.plusDays(day);
    }

    private int within(int day) {
        int last = days() - 1;
        if (day >= 0 && day <= last) {
            return day;
        } else if (days() >= YEAR) {
            return day < 0 ? Math.floorMod(day, YEAR) : last - Math.floorMod(last - day, YEAR);
        }
        // A run shorter than a year lacks some dates, and its nearer end stands in for them.
        int ofYear = Math.floorMod(day, YEAR);
        return ofYear <= last ? ofYear : ofYear - last < YEAR - ofYear ? last : 0;
    }

    public double min(int day) {
        return min[within(day)];
    }

    public double max(int day) {
        return max[within(day)];
    }

    public double rain(int day) {
        return rain[within(day)];
    }

    /** Rain over that many days, ending with a day of the run. Early in the run, the days so far are scaled up. */
    public double recentRain(int day, int span) {
        return span == RAIN_DAYS ? monthsRain[day] : scaledRain(day, span);
    }

    private double scaledRain(int day, int span) {
        int first = Math.max(0, day - span + 1);
        double sum = 0;
        for (int past = first; past <= day; past++) {
            sum += rain[past];
        }
        return sum * span / (day - first + 1);
    }

    /** Rain over that many days, ending with any day. */
    double rainUpTo(int day, int span) {
        double sum = 0;
        for (int past = day - span + 1; past <= day; past++) {
            sum += rain(past);
        }
        return sum;
    }

    /** Reference evapotranspiration in mm, by Hargreaves' equation: FAO Irrigation and Drainage Paper 56, equations 21 and 52. */
    public double evapotranspiration(int day, double latitude) {
        double angle = 2 * Math.PI * date(day).getDayOfYear() / YEAR;
        double declination = 0.409 * StrictMath.sin(angle - 1.39);
        double phi = Math.toRadians(latitude);
        double sines = StrictMath.sin(phi) * StrictMath.sin(declination);
        double cosines = StrictMath.cos(phi) * StrictMath.cos(declination);
        double sunset = StrictMath.acos(-sines / cosines);
        double megajoules = 24
                * 60
                / Math.PI
                * 0.0820
                * (1 + 0.033 * StrictMath.cos(angle))
                * (sunset * sines + cosines * StrictMath.sin(sunset));
        double mean = (min(day) + max(day)) / 2;
        return Math.max(0, 0.0023 * (mean + 17.8) * Math.sqrt(max(day) - min(day)) * 0.408 * megajoules);
    }
}
