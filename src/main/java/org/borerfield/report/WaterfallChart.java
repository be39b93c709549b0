package org.borerfield.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.stream.Stream;
import org.borerfield.io.Numbers;
import org.borerfield.run.GapLadder;
import org.borerfield.stats.MeanEstimate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;

/** One population's climb: a bar for each rung that starts where the last one ended, and one for the whole gap. */
public final class WaterfallChart {
    private static final double HALF_BAR = 0.32;
    private static final BasicStroke THIN = new BasicStroke(1);

    private final XYPlot plot;
    private double low;
    private double high;

    private WaterfallChart(XYPlot plot, double start) {
        this.plot = plot;
        low = start;
        high = start;
    }

    public static JFreeChart of(GapLadder.Climb climb, Color colour, String unit) {
        String[] names = Stream.concat(
                        climb.parts().stream().map(part -> part.rung().toString()), Stream.of("the whole gap"))
                .toArray(String[]::new);
        SymbolAxis rungs = new SymbolAxis("From the equations (dashed) to spatial individuals", names);
        rungs.setGridBandsVisible(false);
        rungs.setRange(-0.5, names.length - 0.5);
        ValueAxis density = LineChart.numbers("mean " + unit, false);
        XYPlot plot = new XYPlot(null, rungs, density, new XYLineAndShapeRenderer());
        JFreeChart chart = Charts.styled(climb.population(), plot, false);
        plot.setDomainGridlinesVisible(false);
        plot.addAnnotation(new XYLineAnnotation(
                -0.5, climb.equations(), names.length, climb.equations(), LineChart.DASHES, Color.BLACK));
        WaterfallChart bars = new WaterfallChart(plot, climb.equations());
        double level = climb.equations();
        for (int i = 0; i < climb.parts().size(); i++) {
            GapLadder.Part part = climb.parts().get(i);
            bars.add(
                    i,
                    level,
                    part.change(),
                    Palette.blend(Color.WHITE, colour, 0.6),
                    climb.hasGap() ? Numbers.percent(part.share().mean()) + " of the gap" : "");
            level += part.change().mean();
            plot.addAnnotation(new XYLineAnnotation(i + HALF_BAR, level, i + 1 - HALF_BAR, level, THIN, Color.GRAY));
        }
        bars.add(
                names.length - 1,
                climb.equations(),
                climb.gap(),
                colour,
                climb.equations() > 0
                        ? Numbers.signedPercent(climb.gap().mean() / climb.equations()) + " in density"
                        : "");
        double margin = bars.high > bars.low ? 0.15 * (bars.high - bars.low) : Math.max(1e-9, 0.01 * bars.high);
        density.setRange(bars.low - margin / 2, bars.high + margin);
        return chart;
    }

    private void add(int position, double from, MeanEstimate change, Color colour, String label) {
        double to = from + change.mean();
        double top = Math.max(from, from + change.high());
        plot.addAnnotation(new XYBoxAnnotation(
                position - HALF_BAR,
                Math.min(from, to),
                position + HALF_BAR,
                Math.max(from, to),
                THIN,
                colour.darker(),
                colour));
        plot.addAnnotation(new XYLineAnnotation(
                position, from + change.low(), position, from + change.high(), new BasicStroke(1.5f), Color.BLACK));
        XYTextAnnotation text = new XYTextAnnotation(label, position, top);
        text.setFont(Charts.TEXT);
        text.setTextAnchor(TextAnchor.BOTTOM_CENTER);
        plot.addAnnotation(text);
        low = Math.min(low, from + change.low());
        high = Math.max(high, top);
    }
}
