package org.borerfield.stats.sampling;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.borerfield.stats.Figure;

/**
 * Looks at a set number of plants, and treats if their total is above a limit. The number comes from the normal
 * approximation.
 *
 * @param presenceOnly whether a plant scores 1 if it is infested, in place of its count
 * @param plantsNeeded the number that meets the risks, which may be more than a plan can look at
 * @param cutOff the mean score above which to treat
 */
public record FixedPlan(boolean presenceOnly, Figure plantsNeeded, double cutOff) implements Plan {
    public static FixedPlan counting(Decision decision) {
        return of(false, decision, decision.lower(), decision.upper(), decision::variance);
    }

    public static FixedPlan presenceAbsence(Decision decision) {
        return of(
                true,
                decision,
                decision.infested(decision.lower()),
                decision.infested(decision.upper()),
                p -> p * (1 - p));
    }

    private static FixedPlan of(
            boolean presenceOnly, Decision decision, double low, double high, DoubleUnaryOperator variance) {
        double below = Decision.z(decision.alpha()) * Math.sqrt(variance.applyAsDouble(low));
        double above = Decision.z(decision.beta()) * Math.sqrt(variance.applyAsDouble(high));
        if (high - low < 1e-12 || above == 0) {
            return new FixedPlan(
                    presenceOnly,
                    Figure.undefined("as good as the same share of plants is infested at both means"),
                    low);
        }
        return new FixedPlan(
                presenceOnly,
                Figure.of(SampleSize.whole(Math.pow((below + above) / (high - low), 2))),
                low + (high - low) * below / (below + above));
    }

    /** The plants that it looks at. */
    public int plants() {
        return (int) Math.min(MOST_PLANTS, plantsNeeded.orElse(MOST_PLANTS));
    }

    /** The smallest total that calls for treatment. */
    public long treatAt() {
        return (long) (cutOff * plants()) + 1;
    }

    @Override
    public String name() {
        return presenceOnly ? "presence-absence" : "fixed";
    }

    @Override
    public Call follow(IntSupplier plants) {
        long total = IntStream.range(0, plants())
                .mapToLong(i -> Math.min(plants.getAsInt(), presenceOnly ? 1 : Integer.MAX_VALUE))
                .sum();
        return new Call(total >= treatAt(), plants());
    }
}
