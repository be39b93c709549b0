package org.borerfield.gui.charts;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComboBox;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Outline;
import org.borerfield.gui.live.Track;
import org.borerfield.gui.look.Ui;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.report.LineChart;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** One population against another, or against itself one output later. */
final class PhaseTab extends ChartTab {
    private final JComboBox<String> across;
    private final JComboBox<String> up;

    PhaseTab(Outline outline) {
        List<Series> all = outline.twins().series();
        List<String> populations =
                all.stream().filter(Series::headline).map(Series::population).toList();
        across = Ui.choice("Across", populations);
        up = Ui.choice("Up", populations);
        up.setSelectedIndex(Math.min(1, populations.size() - 1));
        across.addActionListener(event -> redraw());
        up.addActionListener(event -> redraw());
        if (populations.size() > 1) {
            setControls(up, Ui.label("against"), across);
        }
    }

    @Override
    List<Plate> plates(Moment now) {
        Twins twins = now.outline().twins();
        String first = Ui.chosen(across);
        String second = Ui.chosen(up);
        int x = twins.series().indexOf(Series.of(first));
        int y = twins.series().indexOf(Series.of(second));
        Color colour = now.outline().palette().colour(second);
        double[][] expected = path(now.outline().equations(), x, y);
        double[][] found = path(now.individuals(), x, y);
        int last = Math.max(0, found[0].length - 1);
        JFreeChart chart = new LineChart(
                        "",
                        first + " (" + twins.unit(first) + ")",
                        second + (x == y ? " at the next point" : "") + " (" + twins.unit(second) + ")")
                .dashed("Equations", Color.DARK_GRAY, expected[0], expected[1])
                .line("Individuals", colour, found[0], found[1])
                .points(
                        "Now",
                        Color.BLACK,
                        Arrays.copyOfRange(found[0], last, found[0].length),
                        Arrays.copyOfRange(found[1], last, found[1].length))
                .build();
        if (chart.getXYPlot().getRangeAxis() instanceof NumberAxis axis) {
            axis.setAutoRangeIncludesZero(false);
        }
        return List.of(new Plate(second + " against " + (x == y ? "itself" : first), colour, "", "", chart));
    }

    private static double[][] path(Track track, int x, int y) {
        int lag = Math.min(track.size(), x == y ? 1 : 0);
        return new double[][] {
            Arrays.copyOf(track.values(x), track.size() - lag), Arrays.copyOfRange(track.values(y), lag, track.size())
        };
    }

    @Override
    String caption(Moment now) {
        return "A path that comes to rest has found an equilibrium; a closed loop is a cycle.";
    }
}
