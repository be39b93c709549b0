package org.borerfield.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.run.Verdict;

/** Each model's individuals against its own equations, with a control that shows the verdict can fail. */
final class TwinChecks implements Checks {
    private static final double WRONG_BY = 1.15;

    /** A shipped scenario made quick, and the parameter to get wrong. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Case(String scenario, int side, int duration, String parameter, String... changes) {}

    private static final Map<String, Case> CASES = Map.ofEntries(
            Map.entry("exponential", new Case("exponential", 60, 30, "parameters.rate")),
            Map.entry("geometric", new Case("geometric", 100, 6, "parameters.ratio")),
            Map.entry("ricker", new Case("ricker", 40, 15, "parameters.beta")),
            Map.entry("logistic", new Case("logistic", 60, 300, "parameters.capacity")),
            Map.entry("lotka-volterra", new Case("lotka-volterra", 48, 200, "parameters.species.a.capacity")),
            Map.entry(
                    "predator-prey",
                    new Case("predator-prey", 100, 20, "parameters.predation", "agents.per_unit=0.005")),
            Map.entry(
                    "plant-disease",
                    new Case("plant-disease", 100, 30, "parameters.species.first.growth", "agents.per_unit=4")),
            Map.entry(
                    "host-competition",
                    new Case(
                            "host-competition",
                            60,
                            500,
                            "parameters.hosts.napier.species.orichalcociliellus.capacity",
                            "initial={partellus: 4, orichalcociliellus: 4}")),
            Map.entry(
                    "host-parasitoid",
                    new Case(
                            "karuku/fig-4-2",
                            200,
                            1,
                            "parameters.parasitoids.flavipes.offspring",
                            "initial={host: 580, flavipes: 6570, sesamiae: 1070}")),
            Map.entry(
                    "resource-competition",
                    new Case("resource-competition", 16, 100, "parameters.species.one.consumption")),
            Map.entry(
                    "life-cycle",
                    new Case(
                            "kenya-coast",
                            150,
                            42,
                            "parameters.borers.partellus.moth.eggs",
                            "start=1992-04-20",
                            "evidence.without_releases=false",
                            "initial={partellus: 2, orichalcociliellus: 2, flavipes: 0.3, sesamiae: 0.3}",
                            "parameters.borers.partellus.moth.eggs=100",
                            "parameters.borers.orichalcociliellus.moth.eggs=100")));

    @Override
    public String name() {
        return "twins";
    }

    @Override
    public void measure(Bench bench) {
        bench.reportEach("twins", model -> outcome(study(bench, model)));
        bench.reportEach("controls", model -> {
            Study study = study(bench, model).with("replicates", 4);
            String key = Objects.requireNonNull(CASES.get(model)).parameter();
            return outcome(study.with("agents.set", "{" + key + ": " + WRONG_BY * Bench.number(study, key) + "}"));
        });
    }

    private static Study study(Bench bench, String model) {
        Case quick = Objects.requireNonNull(CASES.get(model));
        Stream<String> common = Stream.of(
                "agents.mixing=well-mixed",
                "replicates=8",
                "field.width=" + quick.side(),
                "field.height=" + quick.side(),
                "duration=" + quick.duration());
        return bench.study(
                quick.scenario(),
                Stream.concat(common, Arrays.stream(quick.changes())).toArray(String[]::new));
    }

    /** The worst verdict of any population. */
    private static String outcome(Study study) {
        List<Verdict.Outcome> outcomes =
                Run.toEnd(study).verdicts().stream().map(Verdict::outcome).toList();
        return Stream.of(Verdict.Outcome.DIFFER, Verdict.Outcome.INCONCLUSIVE, Verdict.Outcome.AGREE)
                .filter(outcomes::contains)
                .findFirst()
                .orElseThrow()
                .toString();
    }
}
