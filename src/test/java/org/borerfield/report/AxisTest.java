package org.borerfield.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void closeTicksKeepTheirDigits() {
        assertThat(new PlainAxis("x").getNumberFormatOverride().format(0.00525)).isEqualTo("0.00525");
    }

    @Test
    void aShortLogarithmicAxisHasRoundTicks() {
        RoundLogAxis axis = new RoundLogAxis("x");
        axis.setRange(15, 600);
        assertThat(axis.refreshTicks(null, null, null, RectangleEdge.LEFT))
                .extracting(NumberTick::getText)
                .containsExactly("20", "50", "100", "200", "500");
    }
}
