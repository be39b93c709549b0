package org.borerfield.gui.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.borerfield.gui.live.Moment;
import org.borerfield.gui.live.Outline;
import org.borerfield.models.Series;
import org.borerfield.report.LineChart;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;

/** How far the individuals have run from the equations so far. */
final class GapTab extends ChartTab {
    @Override
    List<Plate> plates(Moment now) {
        Outline outline = now.outline();
        LineChart lines = LineChart.overTime("", outline.twins(), "Gap in mean density so far (% of the equations')");
        double[] span = {0, outline.settings().duration()};
        double tolerance = 100 * outline.settings().comparison().tolerance();
        lines.dashed("Tolerance", Color.GRAY, span, new double[] {tolerance, tolerance})
                .dashed("", Color.GRAY, span, new double[] {-tolerance, -tolerance});
        for (int index : series(outline, Series::headline)) {
            String population = outline.twins().series().get(index).population();
            lines.line(
                    population,
                    outline.palette().colour(population),
                    now.individuals().times(),
                    Arrays.stream(now.individuals().runningGap(outline.equations(), index))
                            .map(share -> 100 * share)
                            .toArray());
        }
        JFreeChart chart = lines.build();
        chart.getXYPlot().addRangeMarker(new ValueMarker(0, Color.GRAY, new BasicStroke(1)));
        return List.of(new Plate("Individuals minus equations", Color.DARK_GRAY, "", "", chart));
    }

    @Override
    String caption(Moment now) {
        return "One replicate cannot tell chance from a true gap. For a verdict, save the scenario and use"
                + " 'borerfield run'; for the reason, 'borerfield explain'.";
    }
}
