package org.borerfield.experiment.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.experiment.plan.CalibrationKeys;
import org.borerfield.experiment.plan.CalibrationKeys.Data;
import org.borerfield.experiment.plan.CalibrationKeys.Method;
import org.borerfield.experiment.plan.Factor;
import org.borerfield.experiment.plan.Plan;
import org.borerfield.experiment.plan.Point;
import org.borerfield.experiment.plan.Running;
import org.borerfield.experiment.plan.Times;
import org.borerfield.experiment.runs.Probe;
import org.borerfield.experiment.runs.Runner;
import org.borerfield.experiment.runs.Task;
import org.borerfield.experiment.runs.Trial;
import org.borerfield.experiment.sampling.Sample;
import org.borerfield.experiment.sampling.Streams;
import org.borerfield.experiment.show.Chapter;
import org.borerfield.io.BadInputException;
import org.borerfield.run.Study;
import org.borerfield.scenario.Changes;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.KeySpec;

/**
 * A checked calibration. Each run depends only on the seed and on the runs before it, so playing runs.csv back brings
 * an interrupted one to where it stopped.
 */
public final class Calibration {
    final Plan plan;
    final List<Observation> observations;
    /** The time from which observations are held out; infinite if none are. */
    final double heldOutFrom;

    final Misfit misfit;
    final String timeColumn;
    private final CalibrationKeys keys;
    private final Method method;
    private final List<String> groups;
    private final List<String> notes;
    private final Sample sample;
    private final int keep;

    public Calibration(Plan plan) {
        this.plan = plan;
        keys = plan.keys().calibration();
        method = Objects.requireNonNullElse(keys.method(), plan.agents() ? Method.ABC : Method.LEAST_SQUARES);
        sample = Objects.requireNonNull(plan.design().sample());
        keep = Objects.requireNonNullElse(keys.keep(), Math.max(3, Math.min(10_000, sample.size() / 4)));
        Observations data = new Observations(plan);
        observations = data.all;
        timeColumn = data.timeColumn;
        notes = List.copyOf(data.notes);
        groups = observations.stream().map(Observation::group).distinct().toList();
        String from = keys.holdOutFrom();
        heldOutFrom = from == null
                ? Double.POSITIVE_INFINITY
                : data.time(from, true)
                        .orElseThrow(() -> refuse(
                                "hold_out_from",
                                "'" + from + "' is not a time of this run. "
                                        + Times.advice(plan.study().twins())));
        misfit = new Misfit(observations, heldOutFrom, keys);
        check();
    }

    private BadInputException refuse(String key, String problemAndFix) {
        return plan.document().refuse("calibration." + key, problemAndFix);
    }

    private void check() {
        for (String key : method == Method.ABC ? List.of("starts") : List.of("rounds", "keep")) {
            if (plan.document().get("calibration." + key).isPresent()) {
                throw refuse(key, "does not apply to " + KeySpec.word(method) + ". Remove it.");
            }
        }
        if (plan.agents() && method != Method.ABC) {
            throw refuse(
                    "method",
                    KeySpec.word(method) + " needs runs without chance. Use abc, or add 'simulate: equations'.");
        } else if (method == Method.ABC && keep >= sample.size()) {
            throw refuse("keep", "is " + keep + ", and must be below the " + sample.size() + " samples of a round.");
        } else if (misfit.size() <= plan.factors().size()) {
            throw refuse(
                    keys.holdOutFrom() == null ? "data" : "hold_out_from",
                    "leaves " + misfit.size() + " counts to fit "
                            + plan.factors().size() + " factors. Give more counts than factors.");
        } else if (keys.holdOutFrom() != null && misfit.size() == observations.size()) {
            throw refuse("hold_out_from", "lies after the last count, so nothing is held out. Give an earlier time.");
        }
        for (Factor factor : plan.factors()) {
            if (method == Method.LEAST_SQUARES && factor.range().whole()) {
                throw plan.document()
                        .refuse(
                                "factors." + factor.name(),
                                "is a whole number, which least-squares cannot follow. Use 'method: cma-es'.");
            }
        }
        for (String group : groups) {
            Plan.within(
                    plan.document(),
                    "calibration.data.groups." + group,
                    "",
                    () -> Study.of(inGroup(plan.scenario(plan.design().checks().get(0), 1), group)));
        }
    }

    private Document inGroup(Document scenario, String group) {
        Data data = keys.data();
        Changes changes = data == null ? null : data.groups().get(group);
        return changes == null ? scenario : scenario.with(changes);
    }

    public List<String> notes() {
        return notes;
    }

    /** The table of counts, and whatever the groups' scenarios read. */
    public List<Path> inputs() {
        return Stream.concat(
                        Stream.ofNullable(keys.data()).map(Data::file),
                        groups.stream()
                                .flatMap(group -> Study.bind(inGroup(plan.base(), group)).inputs().values().stream()))
                .toList();
    }

    /** The responses of runs.csv: the model's value at each count. */
    public List<String> columns() {
        Map<String, Integer> seen = new HashMap<>();
        List<String> columns = new ArrayList<>();
        for (Observation one : observations) {
            int copy = seen.merge(one.column(), 1, Integer::sum);
            columns.add(one.column().replaceAll("\\p{Cc}", " ") + (copy == 1 ? "" : "#" + copy));
        }
        return columns;
    }

    /** Whether its runs come in large lots, and their number is known beforehand. */
    public boolean inRounds() {
        return method == Method.ABC;
    }

    public long mostRuns() {
        return 2L * plan.replicates()
                + (inRounds()
                        ? (long) keys.rounds() * sample.size()
                        : Search.mostRuns(
                                plan.factors().size(), method == Method.CMA_ES, keys.starts(), sample.size()));
    }

    public String describe() {
        return KeySpec.word(method) + " of " + plan.factors().size()
                + (plan.factors().size() == 1 ? " factor" : " factors") + " to " + misfit.size() + " counts";
    }

    public Chapter run(Runner runner) {
        Runs runs = new Runs(runner);
        List<Factor> factors = plan.factors();
        Estimate estimate = inRounds()
                ? Abc.estimate(runs, sample, keys.rounds(), keep, plan.seed())
                : new Search(
                                runs,
                                factors.stream().map(Factor::range).toList(),
                                method == Method.CMA_ES,
                                keys.starts(),
                                plan.seed())
                        .estimate(
                                sample,
                                factors.stream()
                                        .mapToDouble(factor -> factor.range().position(factor.usual()))
                                        .toArray());
        Point before = new Point("before", Collections.nCopies(factors.size(), ""), null);
        Point after = Point.at("calibrated", factors, estimate.point());
        List<List<Running>> predicted = runs.predict(List.of(before, after));
        return new FitChapter(this, estimate, predicted.get(0), predicted.get(1)).chapter();
    }

    /** Numbers the runs, and turns points into trials. */
    private final class Runs implements Objective {
        private final Runner runner;
        private final List<Probe> fitted = probes(heldOutFrom);

        Runs(Runner runner) {
            this.runner = runner;
        }

        private List<Probe> probes(double until) {
            return groups.stream()
                    .<Probe>map(group -> new Sampler(
                            observations.stream()
                                    .filter(one -> one.group().equals(group))
                                    .toList(),
                            until))
                    .toList();
        }

        private Trial trial(long number, Point point, int replicate, long seed, List<Probe> probes) {
            Supplier<List<Document>> scenarios = () -> groups.stream()
                    .map(group -> inGroup(plan.scenario(point, seed), group))
                    .toList();
            return new Trial(
                    number,
                    point.treatment(),
                    point.levels(),
                    replicate,
                    seed,
                    new Task(scenarios, probes, plan.agents()));
        }

        @Override
        public int size() {
            return misfit.size();
        }

        @Override
        public void residuals(
                String stage, int count, IntFunction<double[]> points, BiConsumer<double[], double[]> sink) {
            long first = runner.done() + 1;
            runner.run(
                    count,
                    i -> {
                        // A search needs the same luck in every run; abc needs new luck, which the last runs do not
                        // share.
                        long seed = Streams.seed(plan.seed(), inRounds() ? plan.replicates() + first + i : 1);
                        return trial(
                                first + i, Point.at(stage, plan.factors(), points.apply((int) i)), 1, seed, fitted);
                    },
                    (trial, outcome) -> sink.accept(
                            points.apply((int) (trial.number() - first)),
                            misfit.residuals(outcome.valuesOrGaps(observations.size()))));
        }

        /** Each point's replicates at every observation, held out or not. */
        List<List<Running>> predict(List<Point> points) {
            List<List<Running>> predicted = points.stream()
                    .map(point -> Stream.generate(Running::new)
                            .limit(observations.size())
                            .toList())
                    .toList();
            List<Probe> all = probes(Double.POSITIVE_INFINITY);
            long first = runner.done() + 1;
            runner.run(
                    (long) points.size() * plan.replicates(),
                    i -> {
                        int replicate = (int) (i / points.size()) + 1;
                        return trial(
                                first + i,
                                points.get((int) (i % points.size())),
                                replicate,
                                Streams.seed(plan.seed(), replicate),
                                all);
                    },
                    (trial, outcome) -> {
                        List<Running> own = predicted.get((int) ((trial.number() - first) % points.size()));
                        IntStream.range(0, outcome.values().length)
                                .forEach(i -> own.get(i).add(outcome.values()[i]));
                    });
            return predicted;
        }
    }
}
