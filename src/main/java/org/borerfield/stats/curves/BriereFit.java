package org.borerfield.stats.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;

/** Brière's curve, rate = a T (T - threshold) sqrt(upper - T), fitted to rates a day by least squares. */
public record BriereFit(Estimate a, Estimate threshold, Estimate upper, Figure rSquared) {
    public static BriereFit of(double[] temperatures, double[] rates) {
        Counts heat = Counts.of(temperatures);
        Counts speed = Counts.of(rates);
        if (heat.values().length < 4 || heat.min() <= 0) {
            return undefined("it needs at least four different temperatures, all above 0 °C");
        } else if (speed.min() == speed.max()) {
            return undefined("the rate is the same at every temperature");
        }
        List<double[]> starts = new ArrayList<>();
        for (double beyond : new double[] {0.5, 4, 15}) {
            double[] start = {0, heat.min() - 5, heat.max() + beyond};
            start[0] = StrictMath.log(speed.total() / heat.sum(t -> rate(start, t)));
            starts.add(start);
        }
        CurveFit fit = new CurveFit(BriereFit::rate, temperatures, rates, false, starts);
        Estimate threshold = fit.parameter(1, 100);
        Estimate upper = fit.parameter(2, 100);
        if (upper.value().orElse(100) > 70 || threshold.value().orElse(-100) < -20) {
            return undefined("the rates do not rise to a peak and fall within the temperatures that insects live at");
        }
        double residual = IntStream.range(0, rates.length)
                .mapToDouble(i -> Math.pow(rates[i] - fit.at(temperatures[i]), 2))
                .sum();
        return new BriereFit(
                fit.parameter(0, 7).map(StrictMath::exp),
                threshold,
                upper,
                Figure.of(1 - residual / speed.sum(r -> (r - speed.mean()) * (r - speed.mean()))));
    }

    private static BriereFit undefined(String because) {
        Estimate none = Estimate.undefined(because);
        return new BriereFit(none, none, none, none.value());
    }

    /** The parameters are ln a, the threshold and the upper limit. */
    private static double rate(double[] p, double t) {
        return t <= Math.max(0, p[1]) || t >= p[2] ? 0 : StrictMath.exp(p[0]) * t * (t - p[1]) * Math.sqrt(p[2] - t);
    }

    /** The share of the stage completed in a day. */
    public Figure rate(double temperature) {
        return a.value()
                .map(scale -> rate(
                        new double[] {
                            StrictMath.log(scale),
                            threshold.value().value(),
                            upper.value().value()
                        },
                        temperature));
    }

    /** The temperature of fastest development, in °C. */
    public Figure optimum() {
        return upper.value().map(high -> {
            double low = threshold.value().value();
            return (4 * high + 3 * low + Math.sqrt(16 * high * high + 9 * low * low - 16 * low * high)) / 10;
        });
    }
}
