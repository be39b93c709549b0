package org.borerfield.stats.sampling;

import java.util.function.IntSupplier;
import org.borerfield.stats.Probabilities;

/**
 * Wald's sequential probability ratio test: go on until the running total crosses one of two parallel lines.
 *
 * @param most where it stops in any case, and goes by the nearer line: three times the fixed plan's plants
 */
public record WaldPlan(double slope, double lowerIntercept, double upperIntercept, int most) implements Plan {
    public static WaldPlan of(Decision decision) {
        double emptier = Probabilities.logNegativeBinomial(0, decision.lower(), decision.k())
                - Probabilities.logNegativeBinomial(0, decision.upper(), decision.k());
        // What one more insect adds to the logarithm of the likelihood ratio.
        double weight = StrictMath.log1p(
                (decision.upper() - decision.lower()) / (decision.lower() * (1 + decision.upper() / decision.k())));
        return new WaldPlan(
                emptier / weight,
                StrictMath.log(decision.beta() / (1 - decision.alpha())) / weight,
                StrictMath.log((1 - decision.beta()) / decision.alpha()) / weight,
                Math.min(MOST_PLANTS, 3 * FixedPlan.counting(decision).plants()));
    }

    /** At or below this total after that many plants, stop and do not treat. */
    public double lowerLine(double plants) {
        return lowerIntercept + slope * plants;
    }

    /** At or above this total after that many plants, stop and treat. */
    public double upperLine(double plants) {
        return upperIntercept + slope * plants;
    }

    @Override
    public String name() {
        return "wald";
    }

    @Override
    public Call follow(IntSupplier plants) {
        double total = 0;
        int seen = 0;
        do {
            total += plants.getAsInt();
            seen++;
        } while (seen < most && total > lowerLine(seen) && total < upperLine(seen));
        return new Call(2 * total > lowerLine(seen) + upperLine(seen), seen);
    }
}
