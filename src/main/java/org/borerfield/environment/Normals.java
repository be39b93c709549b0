package org.borerfield.environment;

import java.util.List;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;

/** The long-term weather of each month, January to December. */
public record Normals(
        @Key(help = "mean daily maximum of each month", unit = "°C", min = -70, max = 60)
        List<Double> max,

        @Key(help = "mean daily minimum of each month", unit = "°C", min = -70, max = 60)
        List<Double> min,

        @Key(help = "total rain of each month", unit = "mm", min = 0, max = 10_000)
        List<Double> rain) {
    public Normals {
        max = twelve("max", max);
        min = twelve("min", min);
        rain = twelve("rain", rain);
        for (int month = 0; month < 12; month++) {
            if (min.get(month) > max.get(month)) {
                throw new BadKeyException(
                        "min", "is above max in month " + (month + 1) + ". Check that the two are not swapped.");
            }
        }
    }

    private static List<Double> twelve(String key, List<Double> values) {
        if (values.size() != 12) {
            throw new BadKeyException(key, "needs 12 values, January to December, but has " + values.size() + ".");
        }
        return List.copyOf(values);
    }
}
