package org.borerfield.validation;

import org.borerfield.io.Numbers;
import org.borerfield.stats.Skill;

/**
 * The model's result for a row from the field.
 *
 * @param verdict the words that are compared with the claim's
 * @param naive the forecast that its skill is measured against, in words
 */
record Scored(String verdict, Skill skill, String naive) {
    /** The verdict is whether it beats the naive forecast. */
    static Scored of(Skill skill, String naive) {
        return new Scored(skill.beatsNaive() ? "better" : "no better", skill, naive);
    }

    @Override
    public String toString() {
        return verdict;
    }

    String describe() {
        return "error " + Numbers.rounded(skill.error(), 2) + " against " + Numbers.rounded(skill.naiveError(), 2)
                + " for " + naive + "; skill " + Numbers.rounded(skill.score(), 2);
    }
}
