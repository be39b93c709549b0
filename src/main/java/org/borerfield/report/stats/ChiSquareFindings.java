package org.borerfield.report.stats;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.borerfield.report.stats.Groups.Rule;
import org.borerfield.stats.ChiSquare;
import org.borerfield.stats.Figure;
import org.borerfield.stats.community.Abundances;
import org.jspecify.annotations.Nullable;

/** Chi-square tests of a table: of fit where it has one column of counts, and of independence where it has more. */
public final class ChiSquareFindings {
    private ChiSquareFindings() {}

    /** {@code fitted} is how many parameters of the expected counts were estimated from the observed. */
    public static Findings of(SpeciesTable source, @Nullable String observed, @Nullable String expected, int fitted) {
        Table table = source.table();
        Findings findings = new Findings("Chi-square test", table);
        if (observed != null
                || expected != null
                || table.find("observed", "obs").isPresent()) {
            Groups groups = new Groups(table, List.of());
            Column found =
                    groups.counted(groups.column("--observed", observed, Rule.WHOLE, "observed", "obs", "count"));
            Optional<Column> ratio = groups.optional(expected, Rule.NOT_NEGATIVE, "expected", "exp", "ratio");
            Groups.Group rows = groups.split(findings).get(0);
            Optional<Column> label = table.columns().stream()
                    .filter(column -> !column.equals(found) && !ratio.equals(Optional.of(column)))
                    .findFirst();
            double[] counts = rows.of(found);
            fit(
                    findings,
                    IntStream.range(0, counts.length)
                            .mapToObj(i -> label.map(column -> column.text(rows.row(i)))
                                    .orElse("row " + (i + 1)))
                            .toList(),
                    counts,
                    ratio.map(rows::of),
                    fitted);
            return findings;
        }
        Abundances counts = source.read(findings);
        double[][] cells =
                IntStream.range(0, counts.sites().size()).mapToObj(counts::at).toArray(double[][]::new);
        if (Arrays.stream(cells).flatMapToDouble(Arrays::stream).anyMatch(cell -> cell % 1 != 0)) {
            throw table.refuse(
                    "holds fractions, but a chi-square test needs the numbers counted, not means or percentages."
                            + " If one column is an expectation, name it with --expected.");
        } else if (cells.length == 1) {
            fit(findings, counts.species(), cells[0], Optional.empty(), fitted);
        } else if (cells[0].length == 1) {
            fit(findings, counts.sites(), counts.of(0), Optional.empty(), fitted);
        } else {
            independence(findings, counts, cells);
        }
        return findings;
    }

    private static void fit(
            Findings findings, List<String> classes, double[] observed, Optional<double[]> ratio, int fitted) {
        double[] weights = ratio.orElseGet(
                () -> DoubleStream.generate(() -> 1).limit(observed.length).toArray());
        double sum = Arrays.stream(weights).sum();
        double scale = sum == 0 ? 0 : Arrays.stream(observed).sum() / sum;
        double[] expected = Arrays.stream(weights).map(weight -> weight * scale).toArray();
        if (ratio.isPresent() && Math.abs(scale - 1) > 0.001) {
            findings.note("The expected values were taken as ratios, and scaled to the observed total.");
        }
        String against = ratio.isPresent() ? "the expected ones" : "equal numbers in every class";
        report(
                findings,
                "Goodness of fit",
                ChiSquare.fit(observed, weights, fitted),
                "The counts differ from " + against,
                "The counts are in keeping with " + against);
        Section section = findings.section("classes", "Each class", "class").downwards();
        IntStream.range(0, observed.length).forEach(i -> cell(section.entry(classes.get(i)), observed[i], expected[i]));
        Map<String, double[]> series = new LinkedHashMap<>(Map.of("Observed", observed));
        series.put("Expected", expected);
        if (Set.copyOf(classes).size() == classes.size()) {
            findings.chart(
                    "fit",
                    "Observed and expected counts.",
                    () -> StatsCharts.bars("Goodness of fit", "Class", "Count", classes, series));
        }
    }

    private static void independence(Findings findings, Abundances counts, double[][] cells) {
        report(
                findings,
                "Independence of " + cells.length + " rows and " + cells[0].length + " columns",
                ChiSquare.contingency(cells),
                "The shares of the columns differ from row to row",
                "There is no sign that the shares of the columns differ from row to row");
        if ((long) cells.length * cells[0].length <= 100_000) {
            double[][] expected = ChiSquare.expected(cells);
            Section section = findings.section("cells", "Each cell", "row").downwards();
            for (int r = 0; r < cells.length; r++) {
                for (int c = 0; c < cells[r].length; c++) {
                    cell(
                            section.entry(counts.sites().get(r))
                                    .put("column", "Column", counts.species().get(c)),
                            cells[r][c],
                            expected[r][c]);
                }
            }
        }
    }

    private static void cell(Section.Entry entry, double observed, double expected) {
        entry.put("observed", "Observed", observed)
                .put("expected", "Expected", expected)
                .put(
                        "residual",
                        "(O - E) / sqrt(E)",
                        Figure.unless(
                                expected == 0, "none are expected", () -> (observed - expected) / Math.sqrt(expected)));
    }

    private static void report(Findings findings, String title, ChiSquare test, String differ, String agree) {
        Section.Entry entry = findings.single("test", title)
                .put("chi_square", "Chi-square", test.statistic())
                .put("df", "Degrees of freedom", test.degreesOfFreedom())
                .put("p", "p", test.p());
        for (String level : List.of("05", "01", "001")) {
            entry.put(
                    "critical_" + level,
                    "Critical value at 0." + level,
                    test.statistic()
                            .map(unused ->
                                    ChiSquare.critical(test.degreesOfFreedom(), Double.parseDouble("0." + level))));
        }
        findings.say(
                test.p().isDefined()
                        ? (test.p().value() < 0.05 ? differ : agree) + " ("
                                + CountFindings.p(test.p().value()) + ")."
                        : "The test is " + test.p() + ".");
        if (test.smallCells() > 0) {
            findings.note("Fewer than 5 are expected in " + test.smallCells()
                    + " of the cells, so p is rough. Join rare classes.");
        }
    }
}
