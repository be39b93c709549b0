package org.borerfield.report.stats;

import org.borerfield.io.Numbers;
import org.borerfield.scenario.KeySpec;
import org.borerfield.stats.Probabilities;
import org.borerfield.stats.curves.FunctionalResponse;

/** The manual's formulas that need no table, worked out for given values. */
public final class FormulaFindings {
    private FormulaFindings() {}

    /** An infinite {@code k} gives the Poisson. */
    public static Findings count(int count, double mean, double k) {
        Findings findings =
                new Findings((Double.isInfinite(k) ? "Poisson" : "Negative binomial (k " + Numbers.rounded(k, 6) + ")")
                        + " with mean " + Numbers.rounded(mean, 6));
        double exactly = Probabilities.negativeBinomial(count, mean, k);
        double fewer = Probabilities.fewerThan(count, mean, k);
        findings.single("probability", "Probability")
                .put("exactly", "Exactly " + count, exactly)
                .put("fewer", "Fewer than " + count, fewer)
                .put("at_most", "At most " + count, Math.min(1, fewer + exactly))
                .put("at_least", "At least " + count, 1 - fewer)
                .put("standard_deviation", "Standard deviation of counts", Math.sqrt(mean + mean * mean / k));
        findings.say(Numbers.percent(exactly) + " of sampling units hold exactly " + count + ", and "
                + Numbers.percent(fewer) + " hold fewer.");
        return findings;
    }

    public static Findings trial(int successes, int trial, double chance) {
        Findings findings = new Findings(
                "Trials until " + successes + " successes, each with chance " + Numbers.rounded(chance, 6));
        double exactly = Probabilities.successOnTrial(successes, trial, chance);
        findings.single("probability", "Probability")
                .put("exactly", "The last on trial " + trial, exactly)
                .put("mean_trials", "Mean trials", successes / chance)
                .put(
                        "standard_deviation",
                        "Standard deviation of trials",
                        Probabilities.trialsDeviation(successes, chance));
        findings.say("In " + Numbers.percent(exactly) + " of searches, success number " + successes + " comes on trial "
                + trial + ".");
        return findings;
    }

    public static Findings consumption(
            FunctionalResponse model, double density, double attack, double handling, double time) {
        Findings findings = new Findings("Consumption by " + KeySpec.word(model));
        double taken = model.taken(density, attack, handling, time);
        findings.single("consumption", "At a density of " + Numbers.rounded(density, 6))
                .put("taken", "Number taken", taken)
                .put("rate", "Per unit of time", taken / time);
        findings.say("One searcher takes " + Numbers.brief(taken) + " in a time of " + Numbers.brief(time) + ".");
        return findings;
    }
}
