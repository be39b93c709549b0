package org.borerfield.report.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.io.Column;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.io.Unit;
import org.borerfield.report.LineChart;
import org.borerfield.report.Palette;
import org.borerfield.report.stats.Groups.Group;
import org.borerfield.report.stats.Groups.Rule;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;
import org.borerfield.stats.curves.BriereFit;
import org.borerfield.stats.curves.DegreeDayFit;
import org.jspecify.annotations.Nullable;

/** Development against temperature, fitted and written out as a scenario takes it. */
public final class DevelopmentFindings {
    public enum Curve {
        DEGREE_DAYS,
        BRIERE
    }

    private DevelopmentFindings() {}

    /** Degree-days are fitted to temperatures up to {@code upTo}, or else up to that of the fastest development. */
    public static Findings of(NamedColumns source, Curve curve, @Nullable Double upTo) {
        Findings findings = new Findings("Development and temperature", source.table());
        Groups groups = source.groups();
        Column heat = source.column(groups, "temperature", Rule.ANY, "temp", "temperature_c", "temp_c", "t");
        groups.convert(heat, Unit.of("°C"));
        Optional<Column> rate = source.named().containsKey("--days")
                ? Optional.empty()
                : source.optional(groups, "rate", Rule.NOT_NEGATIVE, "development rate");
        Column speed = rate.orElseGet(() ->
                source.column(groups, "days", Rule.POSITIVE, "duration", "development time", "time", "hours", "weeks"));
        Unit perDay = Unit.of("per day");
        if (rate.isPresent()
                && Groups.isShare(speed)
                && speed.writtenUnit()
                        .flatMap(Unit::parse)
                        .filter(perDay::convertsTo)
                        .isEmpty()) {
            // A bare percentage is of the stage, in a day.
            groups.convert(speed, Groups.SHARE);
        } else {
            groups.convert(speed, rate.isPresent() ? perDay : Unit.of("days"));
        }
        Section section = findings.section("groups", curve == Curve.BRIERE ? "Brière's curve" : "Degree-days", "group");
        for (Group group : groups.split(findings)) {
            double[] t = group.of(heat);
            IntStream.range(0, t.length)
                    .filter(i -> t[i] < -20 || t[i] > 55)
                    .findFirst()
                    .ifPresent(i -> {
                        throw heat.refuse(
                                group.row(i), "is no temperature at which an insect develops. Give it in °C.");
                    });
            double[] r = Arrays.stream(group.of(speed))
                    .map(value -> rate.isPresent() ? value : 1 / value)
                    .toArray();
            Section.Entry entry = section.entry(group.name);
            DoubleFunction<Figure> fitted = curve == Curve.BRIERE
                    ? briere(findings, entry, group.name, t, r)
                    : degreeDays(findings, entry, group.name, t, r, upTo);
            double[] range = StatsCharts.range(
                    Arrays.stream(t).min().orElseThrow() - 8,
                    Arrays.stream(t).max().orElseThrow() + 5);
            findings.chart(
                    "development-" + group.name,
                    "The rate is the reciprocal of the days that the stage takes.",
                    () -> new LineChart(
                                    StatsCharts.titled("Development", group.name), "Temperature (°C)", "Rate (per day)")
                            .points("Observed", Palette.nth(6), t, r)
                            .line("Fitted", Palette.nth(0), range, StatsCharts.heights(range, fitted))
                            .build());
        }
        if (source.by().isEmpty()) {
            source.table()
                    .find("stage", "species")
                    .filter(column -> IntStream.range(0, source.table().rows())
                                    .mapToObj(column::text)
                                    .distinct()
                                    .count()
                            > 1)
                    .ifPresent(column -> findings.note(
                            "All rows were fitted together. For a fit to each, add --by " + column.name() + "."));
        }
        return findings;
    }

    private static DoubleFunction<Figure> degreeDays(
            Findings findings, Section.Entry entry, String name, double[] t, double[] r, @Nullable Double upTo) {
        double limit = upTo != null
                ? upTo
                : IntStream.range(0, t.length)
                        .boxed()
                        .collect(Collectors.groupingBy(i -> t[i], TreeMap::new, Collectors.averagingDouble(i -> r[i])))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
        int[] rising = IntStream.range(0, t.length)
                .filter(i -> t[i] <= limit && r[i] > 0)
                .toArray();
        DegreeDayFit fit = DegreeDayFit.of(
                Arrays.stream(rising).mapToDouble(i -> t[i]).toArray(),
                Arrays.stream(rising).mapToDouble(i -> r[i]).toArray());
        entry.put("up_to", "Fitted up to (°C)", limit)
                .put("n", "Rows used", rising.length)
                .put("threshold", "Threshold (°C)", fit.threshold())
                .put("degree_days", "Degree-days", fit.degreeDays())
                .put("r_squared", "R²", fit.rSquared());
        if (fit.threshold().value().isDefined()) {
            findings.say(
                    name,
                    "the stage needs " + Numbers.brief(fit.degreeDays().value().value()) + " degree-days above "
                            + Numbers.brief(fit.threshold().value().value()) + " °C.");
            yaml(findings, name, "threshold: " + plain(fit.threshold()) + ", degree_days: " + plain(fit.degreeDays()));
        } else {
            findings.say(name, "the fit is " + fit.threshold().value() + ".");
        }
        return temperature -> temperature > limit ? Figure.undefined("it is beyond the fit") : fit.rate(temperature);
    }

    private static DoubleFunction<Figure> briere(
            Findings findings, Section.Entry entry, String name, double[] t, double[] r) {
        BriereFit fit = BriereFit.of(t, r);
        entry.put("n", "Rows used", t.length)
                .put("briere", "a", fit.a())
                .put("threshold", "Threshold (°C)", fit.threshold())
                .put("upper", "Upper limit (°C)", fit.upper())
                .put("optimum", "Optimum (°C)", fit.optimum())
                .put("r_squared", "R²", fit.rSquared());
        if (fit.optimum().isDefined()) {
            boolean beyond = fit.optimum().value() > Arrays.stream(t).max().orElseThrow();
            findings.say(
                    name,
                    "development is fastest at " + Numbers.brief(fit.optimum().value()) + " °C"
                            + (beyond
                                    ? ", which is beyond the temperatures tried, so the upper limit is a guess."
                                    : "."));
            yaml(
                    findings,
                    name,
                    "threshold: " + plain(fit.threshold()) + ", briere: " + plain(fit.a()) + ", upper: "
                            + plain(fit.upper()));
        } else {
            findings.say(name, "the fit is " + fit.optimum() + ".");
        }
        return fit::rate;
    }

    private static String plain(Estimate estimate) {
        return new BigDecimal(estimate.value().value(), new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static void yaml(Findings findings, String name, String keys) {
        String development = "development: {" + keys + ", source: \"fitted by borerfield stats development\"}";
        if (name.equals(Groups.ALL)) {
            findings.yaml(development);
        } else {
            findings.yaml(
                    (name.matches("[A-Za-z][\\w-]*") ? name : Json.write(name).strip()) + ": {" + development + "}");
        }
    }
}
