package org.borerfield.report;

import java.awt.Graphics2D;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import org.borerfield.io.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** An axis whose numbers read the same under every locale. */
final class PlainAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    /** In points. JFreeChart judges by the two ends, but a label between them, such as 0.25, can be much wider. */
    private static final double NARROWEST_LABEL = 42;

    PlainAxis(String label) {
        super(label);
        setNumberFormatOverride( // Given a pattern, since with none DecimalFormat takes a short cut past this method.
                new DecimalFormat("0") {
                    @Override
                    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
                        return text.append(Numbers.rounded(number, 6));
                    }
                });
    }

    @Override
    protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
        return Math.max(NARROWEST_LABEL, super.estimateMaximumTickLabelWidth(graphics, unit));
    }
}
