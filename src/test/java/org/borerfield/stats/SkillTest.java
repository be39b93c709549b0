package org.borerfield.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SkillTest {
    /** The errors are 1, 0 and -1, and the counts lie 2, 0 and 2 from their mean. */
    @Test
    void againstTheMeanItIsTheShareOfVarianceExplained() {
        Skill skill = Skill.againstMean(new double[] {1, 3, Double.NaN, 5}, new double[] {2, 3, 100, 4});
        assertThat(skill.values()).isEqualTo(3);
        assertThat(skill.error()).isCloseTo(Math.sqrt(2.0 / 3), within(1e-12));
        assertThat(skill.score()).isCloseTo(0.75, within(1e-12));
        assertThat(skill.beatsNaive()).isTrue();
    }

    @Test
    void bothAreScoredOnlyWhereTheNaiveForecastExists() {
        Skill skill = Skill.of(new double[] {1, 3}, new double[] {1, 7}, new double[] {Double.NaN, 1});
        assertThat(skill).isEqualTo(new Skill(1, 4, 2));
        assertThat(skill.score()).isEqualTo(-3);
        assertThat(skill.beatsNaive()).isFalse();
    }
}
