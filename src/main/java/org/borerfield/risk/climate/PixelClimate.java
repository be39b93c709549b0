package org.borerfield.risk.climate;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.environment.Normals;

/**
 * The climate of one place, in a form that can travel to a cluster.
 *
 * @param rain all 0 if none was given
 * @param warming added to every temperature, in °C
 * @param latitude NaN if it is not known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record PixelClimate(float[] min, float[] max, float[] rain, double warming, double latitude)
        implements Serializable {
    public Normals normals() {
        return new Normals(list(max, warming), list(min, warming), list(rain, 0));
    }

    /** To four decimals, which clears away the noise of single precision. */
    private static List<Double> list(float[] months, double added) {
        return IntStream.range(0, months.length)
                .mapToObj(month -> Math.rint((months[month] + added) * 1e4) / 1e4)
                .toList();
    }
}
