package org.borerfield.experiment.show;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.borerfield.report.Charts;
import org.borerfield.report.LineChart;
import org.borerfield.report.Page;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** Level bars from zero, with whiskers for their intervals; a row for each name, from the top down. */
public final class Bars {
    private static final double FILL = 0.7;
    private static final int LONGEST_NAME = 60;

    private record Group(String name, Color colour, List<Interval> bars) {}

    private final String title;
    private final String axis;
    private final List<String> names;
    private final List<Group> groups = new ArrayList<>();

    public Bars(String title, String axis, List<String> names) {
        this.title = title;
        this.axis = axis;
        this.names = names;
    }

    /** Adds a bar to every row. A lone group needs no name. */
    public Bars add(String name, Color colour, List<Interval> bars) {
        groups.add(new Group(name, colour, bars));
        return this;
    }

    public void drawOn(Page page, String file, String caption) {
        page.figure(
                file,
                caption,
                960,
                115 + (groups.size() > 1 ? 25 : 0) + names.size() * (12 + 12 * groups.size()),
                this::build);
    }

    private JFreeChart build() {
        SymbolAxis rows = new SymbolAxis(
                null,
                names.stream()
                        .map(name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name)
                        .toArray(String[]::new));
        rows.setGridBandsVisible(false);
        rows.setInverted(true);
        rows.setRange(-0.5, names.size() - 0.5);
        ValueAxis values = LineChart.numbers(axis, false);
        XYPlot plot = new XYPlot(null, values, rows, new XYLineAndShapeRenderer());
        JFreeChart chart = Charts.styled(title, plot, groups.size() > 1);
        plot.setRangeGridlinesVisible(false);
        plot.addDomainMarker(new ValueMarker(0, Color.BLACK, new BasicStroke(1)));
        LegendItemCollection legend = new LegendItemCollection();
        double low = 0;
        double high = 0;
        double depth = FILL / groups.size();
        for (int g = 0; g < groups.size(); g++) {
            Group group = groups.get(g);
            legend.add(new LegendItem(group.name(), group.colour()));
            for (int row = 0; row < names.size(); row++) {
                Interval bar = group.bars().get(row);
                if (Double.isFinite(bar.value())) {
                    double top = row - FILL / 2 + g * depth;
                    // The axis runs downward, and a box is drawn only from its lower corner to its upper.
                    plot.addAnnotation(new XYBoxAnnotation(
                            Math.min(0, bar.value()),
                            top + depth,
                            Math.max(0, bar.value()),
                            top,
                            null,
                            null,
                            group.colour()));
                    plot.addAnnotation(new XYLineAnnotation(
                            bar.bottom(),
                            top + depth / 2,
                            bar.top(),
                            top + depth / 2,
                            new BasicStroke(1.5f),
                            Color.BLACK));
                    low = Math.min(low, Math.min(bar.value(), bar.bottom()));
                    high = Math.max(high, Math.max(bar.value(), bar.top()));
                }
            }
        }
        plot.setFixedLegendItems(legend);
        double margin = high > low ? 0.03 * (high - low) : 1;
        values.setRange(low - margin, high + margin);
        return chart;
    }
}
