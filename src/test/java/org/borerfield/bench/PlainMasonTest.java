package org.borerfield.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PlainMasonTest {
    /** The baseline must do the product's work, or the ratio means nothing. Noise is about 0.04 larvae a plant. */
    @Test
    void theBaselineHoldsAboutTenLarvaeAPlant() {
        assertThat(new PlainMason(64).run(60)).isCloseTo(10.2, within(0.3));
    }
}
