package org.borerfield.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.io.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with round ticks, whether it spans a twofold range or thirty powers of ten. */
final class RoundLogAxis extends LogAxis {
    private static final long serialVersionUID = 1L;
    private static final int MOST_TICKS = 8;

    RoundLogAxis(String label) {
        super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = Math.log10(getUpperBound() / getLowerBound());
        int[] digits =
                decades < 0.8 ? IntStream.range(1, 10).toArray() : decades < 2.8 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.max(1, Math.ceil(decades / MOST_TICKS));
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(Math.log10(getLowerBound())), stride) * stride;
                power <= Math.log10(getUpperBound());
                power += stride) {
            for (int digit : digits) {
                double value = digit * Math.pow(10, power);
                if (getRange().contains(value)) {
                    ticks.add(new NumberTick(value, Numbers.brief(value), anchor, TextAnchor.CENTER, 0));
                }
            }
        }
        return ticks;
    }
}
