package org.borerfield.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.borerfield.io.RunFailedException;
import org.borerfield.meanfield.stability.Equilibria;
import org.borerfield.meanfield.stability.Equilibrium;
import org.borerfield.meanfield.stability.LongRun;
import org.borerfield.models.Series;
import org.borerfield.report.LineChart;
import org.borerfield.report.Page;
import org.borerfield.report.Palette;
import org.borerfield.run.Study;
import org.borerfield.stats.estimators.Competition;
import org.jfree.chart.JFreeChart;

/** Karuku 2002, chapters 3 and 4: the ten figures, the estimators, and the model against the field data. */
final class KarukuChecks implements Checks {
    private static final int FIGURES = 10;
    /** The row of Table 3.1 for the long rains of 1993, when the exotic wasp was released. */
    private static final int RELEASE = 2;
    /** Two mean densities within this factor are alike. */
    private static final double ALIKE = 1.5;

    @Override
    public String name() {
        return "karuku";
    }

    private static Study figure(Bench bench, String number) {
        return bench.study("karuku/fig-" + number.replace('.', '-'));
    }

    @Override
    public void measure(Bench bench) {
        Map<String, LongRun> runs = new HashMap<>();
        Function<String, LongRun> run =
                number -> runs.computeIfAbsent(number, unused -> Verdicts.longRun(figure(bench, number)));
        Function<String, Equilibrium> equilibrium = number -> uninvadable(figure(bench, number));
        bench.reportEach("behaviour", number -> Verdicts.behaviour(run.apply(number)));
        bench.report(
                "slowest",
                bench.labels("behaviour").stream()
                        .filter(number -> equilibrium.apply(number).leading() < 1)
                        .max(Comparator.comparingDouble(
                                number -> equilibrium.apply(number).leading()))
                        .map(number -> "Fig " + number)
                        .orElse("none settles"));
        // The host comes first, then the exotic wasp and the native one.
        List<String> wasps = Bench.populations(figure(bench, "4.1")).subList(1, 3);
        bench.reportEach("dominant", number -> {
            double ratio = run.apply(number).ranges().get(1).mean()
                    / run.apply(number).ranges().get(2).mean();
            return ratio > ALIKE ? wasps.get(0) : ratio < 1 / ALIKE ? wasps.get(1) : "alike";
        });
        bench.reportEach("survivors", number -> Verdicts.survivors(run.apply(number), "host"));
        for (int i = 1; i <= FIGURES; i++) {
            bench.report("equilibrium-4-" + i, equilibrium.apply("4." + i).densities());
        }
        bench.reportEach("radius", number -> equilibrium.apply(number).leading());
        Study printed = bench.study(
                "karuku/printed-offspring",
                wasps.stream()
                        .map(wasp -> "parameters.parasitoids." + wasp + ".competition")
                        .map(key -> key + "=" + Bench.number(figure(bench, "4.4"), key))
                        .toArray(String[]::new));
        bench.report("printed-offspring", Verdicts.behaviour(Verdicts.longRun(printed)));
        bench.report("printed-radius", uninvadable(printed).leading());
        bench.report("field-data", History.at(figure(bench, "4.1"), 2)[0]);
        estimators(bench, wasps);
    }

    /** The fullest equilibrium that no absent wasp can invade. */
    private static Equilibrium uninvadable(Study study) {
        return Equilibria.of(Bench.dynamics(study)).stream()
                .filter(one -> one.invaders().isEmpty())
                .reduce((first, second) -> second)
                .orElseThrow(() -> new RunFailedException("every equilibrium can be invaded."));
    }

    private static void estimators(Bench bench, List<String> wasps) {
        double[] eggs = bench.data("eggs");
        double[] females = bench.data("females per host");
        double[] self = {Competition.withinBrood(eggs[0], females[0]), Competition.withinBrood(eggs[1], females[1])};
        bench.report("self-competition", self);
        bench.report("self-competition-digits", self);
        double[] exotic = bench.data("diet of " + wasps.get(0));
        double[] resident = bench.data("diet of " + wasps.get(1));
        double[] available = bench.data("borers on offer");
        bench.report(
                "schoener",
                Competition.schoener(exotic, resident, available, bench.data("cocoons of " + wasps.get(0))),
                Competition.schoener(resident, exotic, available, bench.data("cocoons of " + wasps.get(1))));
        bench.report(
                "schoener-slip",
                Competition.schoener(exotic, resident, available, bench.data("cocoons of " + wasps.get(1))));
    }

    @Override
    public void draw(Bench bench, Page page) {
        page.subheading("The figures, redrawn");
        for (int i = 1; i <= FIGURES; i++) {
            Study study = figure(bench, "4." + i);
            String title = "Fig 4." + i;
            page.figure(
                    "karuku-4-" + i,
                    study.title() + ". From the densities of 1993.",
                    470,
                    320,
                    () -> new History(study)
                            .chart(title, Series.ALL, "Density (per 100 plants)")
                            .logY()
                            .build());
        }
        page.figure(
                "karuku-field-data",
                "Lines are the model, started in the long rains of 1993. Points are the counts of Table 3.1, which it does not fit.",
                () -> fieldData(bench));
    }

    private static JFreeChart fieldData(Bench bench) {
        int seasons = bench.data("counts of host").length - RELEASE;
        Study study = bench.study("karuku/fig-4-1", "duration=" + (seasons - 1));
        History history = new History(study);
        LineChart chart = history.chart("The model against the thesis's own field data", Series.ALL)
                .logY();
        for (String name : Bench.dynamics(study).populations()) {
            chart.points(
                    "",
                    Palette.of(study.twins()).colour(name),
                    history.times(),
                    Arrays.copyOfRange(bench.data("counts of " + name), RELEASE, RELEASE + seasons));
        }
        return chart.build();
    }
}
