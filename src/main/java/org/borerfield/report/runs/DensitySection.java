package org.borerfield.report.runs;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.io.Numbers;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.report.LineChart;
import org.borerfield.report.Page;
import org.borerfield.report.Palette;
import org.borerfield.run.Course;
import org.borerfield.run.Extinction;
import org.borerfield.run.Results;
import org.borerfield.run.Source;
import org.borerfield.run.Verdict;
import org.jfree.chart.JFreeChart;

/** The charts of individuals over equations, and the table of verdicts. */
final class DensitySection {
    /** Equations whose peak is this many times the individuals' would flatten them on a plain axis. */
    private static final double LOPSIDED = 30;

    private final Results results;
    private final Twins twins;
    private final Palette palette;
    private final List<Course> replicates;

    DensitySection(Results results) {
        this.results = results;
        twins = results.study().twins();
        palette = Palette.of(twins);
        replicates = results.courses(Source.AGENTS);
    }

    void addTo(Page page, List<Verdict> verdicts) {
        page.heading(replicates.isEmpty() ? "The equations" : "Individuals beside equations");
        if (!verdicts.isEmpty()) {
            verdicts(page, verdicts);
        }
        List<Series> series = twins.series();
        String caption = replicates.isEmpty()
                ? "The solution of the equations."
                : "The coloured line is the mean of " + replicates.size()
                        + " replicates, and the band their range. The dashed line is the equations.";
        for (int i = 0; i < series.size(); i++) {
            int index = i;
            if (series.get(i).headline()) {
                page.figure("density-" + series.get(i).population(), caption, 960, 330, () -> chart(index));
            }
        }
        int[] byHost = IntStream.range(0, series.size())
                .filter(i -> !series.get(i).host().equals(Series.ALL))
                .toArray();
        if (byHost.length > 0) {
            page.folded(
                    "On each host",
                    () -> Arrays.stream(byHost)
                            .forEach(i -> page.figure(
                                    "density-" + series.get(i).population() + "-on-"
                                            + series.get(i).host(),
                                    "",
                                    470,
                                    280,
                                    () -> chart(i))));
        }
    }

    private void verdicts(Page page, List<Verdict> verdicts) {
        List<Extinction> extinctions = results.extinctions();
        page.table(
                List.of("Population", "Verdict", "Gap in mean density", "Largest gap", "Where", "Died out in"),
                IntStream.range(0, verdicts.size())
                        .mapToObj(i -> {
                            Verdict verdict = verdicts.get(i);
                            return List.of(
                                    verdict.population(),
                                    verdict.outcome().toString(),
                                    verdict.meanGap().describe(Numbers::signedPercent),
                                    verdict.largestGap().share().describe(Numbers::signedPercent),
                                    verdict.largestGap().of(),
                                    extinctions.get(i).times().size() + " of "
                                            + extinctions.get(i).replicates());
                        })
                        .toList());
        Verdict first = verdicts.get(0);
        page.note(
                "A gap is individuals minus equations, as a share of the equations, with its 95% interval over replicates. "
                        + (first.cycles()
                                ? "Cycles drift out of phase, so their long-run mean, amplitude and period, and predictions one output ahead, are compared. "
                                : "The run is compared in up to 20 stretches of time. ")
                        + "They agree if every gap is shown to be within " + Numbers.percent(first.tolerance())
                        + ", and differ if one is shown to be beyond it. 'borerfield explain' says why they differ.");
        if (first.cycles()) {
            page.table(
                    List.of("Population", "Measure", "Gap"),
                    verdicts.stream()
                            .flatMap(verdict -> verdict.gaps().stream()
                                    .map(gap -> List.of(
                                            verdict.population(),
                                            gap.of(),
                                            gap.share().describe(Numbers::signedPercent))))
                            .toList());
        }
    }

    private JFreeChart chart(int index) {
        Series series = twins.series().get(index);
        Color colour = palette.colour(series.population());
        double[] times = results.equations().times();
        double[] expected = results.equations().values(index);
        String title = series.population() + (series.headline() ? "" : " on " + series.host());
        LineChart chart = LineChart.overTime(title, twins, twins.unit(series.population()));
        if (replicates.isEmpty()) {
            return chart.line("Equations", colour, times, expected).build();
        }
        List<double[]> values =
                replicates.stream().map(course -> course.values(index)).toList();
        Band band = new Band(
                times.length,
                point -> values.stream()
                        .filter(one -> point < one.length)
                        .mapToDouble(one -> one[point])
                        .toArray());
        double ratio = peak(band.high) / peak(expected);
        if (ratio > 0 && Double.isFinite(ratio) && (ratio > LOPSIDED || ratio < 1 / LOPSIDED)) {
            chart.logY();
        }
        return band.drawOn(chart, "Individuals", colour, times)
                .dashed("Equations", Color.BLACK, times, expected)
                .build();
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }
}
