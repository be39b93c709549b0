package org.borerfield.report.stats;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.borerfield.io.Numbers;
import org.borerfield.report.Charts;
import org.borerfield.report.Palette;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Figure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** What the statistics' charts have in common. */
final class StatsCharts {
    private static final int POINTS = 120;
    private static final int MOST_BARS = 40;

    private StatsCharts() {}

    static double[] range(double from, double to) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / POINTS)
                .toArray();
    }

    /** The curve's heights, with a break where it is undefined. */
    static double[] heights(double[] x, DoubleFunction<Figure> curve) {
        return Arrays.stream(x)
                .map(value -> curve.apply(value).orElse(Double.NaN))
                .toArray();
    }

    static String titled(String title, String group) {
        return group.equals(Groups.ALL) ? title : title + ": " + group;
    }

    /** Bars side by side for each series, over the first few dozen categories. */
    static JFreeChart bars(
            String title, String xLabel, String yLabel, List<String> categories, Map<String, double[]> series) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        int shown = Math.min(categories.size(), MOST_BARS);
        series.forEach((name, values) ->
                IntStream.range(0, shown).forEach(i -> data.addValue(values[i], name, categories.get(i))));
        CategoryAxis axis =
                new CategoryAxis(shown < categories.size() ? xLabel + " (the first " + shown + ")" : xLabel);
        // Every label gets the same room, so the longest decides.
        if (shown
                        * categories.stream()
                                .limit(shown)
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)
                > 40) {
            axis.setCategoryLabelPositions(CategoryLabelPositions.UP_90);
        }
        NumberAxis heights = new NumberAxis(yLabel);
        heights.setNumberFormatOverride(
                new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        BarRenderer renderer = new BarRenderer();
        JFreeChart chart = Charts.styled(title, new CategoryPlot(data, axis, heights, renderer), series.size() > 1);
        Palette palette = new Palette(series.keySet());
        List<String> names = List.copyOf(series.keySet());
        IntStream.range(0, names.size())
                .forEach(i ->
                        renderer.setSeriesPaint(i, names.size() == 1 ? Palette.nth(1) : palette.colour(names.get(i))));
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0);
        renderer.setMaximumBarWidth(0.15);
        return chart;
    }

    /** How many units had each count; wide or fractional values are gathered into classes. */
    static JFreeChart histogram(String group, Counts counts) {
        boolean plain = counts.areWholeNumbers() && counts.max() - counts.min() < MOST_BARS;
        double width = plain || counts.max() == counts.min()
                ? 1
                : Math.pow(2, Math.ceil(Math.log((counts.max() - counts.min()) / 20) / Math.log(2)));
        double from = Math.floor(counts.min() / width) * width;
        double[] heights = new double[(int) ((counts.max() - from) / width) + 1];
        Arrays.stream(counts.values())
                .forEach(value -> heights[(int) ((value - from) / width)] += (double) counts.frequency(value));
        List<String> names = IntStream.range(0, heights.length)
                .mapToObj(i -> Numbers.rounded(from + i * width, 8))
                .toList();
        return bars(
                titled("Frequencies", group),
                plain ? "Value" : "Value (start of class)",
                "Sampling units",
                names,
                Map.of("Units", heights));
    }
}
