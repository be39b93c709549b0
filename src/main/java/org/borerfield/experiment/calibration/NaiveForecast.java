package org.borerfield.experiment.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.borerfield.experiment.plan.Times;

/** The forecast that a model must beat: the same as last year. Where times are plain numbers, the same as last time. */
final class NaiveForecast {
    private static final double YEAR = 365;
    private static final double LEEWAY = 16;

    private NaiveForecast() {}

    static boolean yearly(Observation wanted) {
        return !Times.isNumber(wanted.when());
    }

    /** NaN if nobody counted then. Repeated counts are averaged. */
    static double of(Observation wanted, List<Observation> all) {
        List<Observation> earlier = all.stream()
                .filter(one -> one.sameSeries(wanted) && one.time() < wanted.time())
                .toList();
        ToDoubleFunction<Observation> gap = one -> Math.abs(wanted.time() - one.time() - (yearly(wanted) ? YEAR : 0));
        double nearest = earlier.stream()
                .mapToDouble(gap)
                .filter(off -> !yearly(wanted) || off <= LEEWAY)
                .min()
                .orElse(Double.NaN);
        return earlier.stream()
                .filter(one -> gap.applyAsDouble(one) == nearest)
                .mapToDouble(Observation::value)
                .average()
                .orElse(Double.NaN);
    }
}
