package org.borerfield.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borerfield.experiment.plan.Response.Measure;
import org.borerfield.experiment.plan.Response.Statistic;
import org.borerfield.experiment.runs.Probe;
import org.borerfield.io.BadInputException;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Settings;

/** An experiment's responses, by name and in order, of the individuals or else of the equations. */
public record Responses(Map<String, Response> byName, boolean agents) implements Probe {
    /** Those given, or else the usual ones for the model. */
    static Responses of(Map<String, Response> given, Twins twins, boolean agents) {
        Map<String, Response> all = new LinkedHashMap<>(given);
        if (given.isEmpty()) {
            List<String> populations = twins.series().stream()
                    .filter(Series::headline)
                    .map(Series::population)
                    .toList();
            if (Times.keepsSeasons(twins)) {
                populations.forEach(
                        name -> all.put(name + "_mean", Response.of(name, Measure.SEASON_DENSITY, Statistic.MEAN)));
                all.put("yield_loss", Response.of(null, Measure.YIELD_LOSS, Statistic.MEAN));
            } else {
                populations.forEach(
                        name -> all.put(name + "_mean", Response.of(name, Measure.DENSITY, Statistic.MEAN)));
                populations.forEach(
                        name -> all.put(name + "_final", Response.of(name, Measure.DENSITY, Statistic.FINAL)));
            }
        }
        return new Responses(all, agents);
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Refuses a response that a run of this study could not give. */
    void check(Study study, Document experiment) {
        Settings settings = study.scenario().settings();
        byName.forEach((name, response) -> {
            String key = "responses." + name;
            Gauge gauge = new Gauge(response, study, (inner, problem) -> experiment.refuse(key + "." + inner, problem));
            if (gauge.bySeason() && !Times.keepsSeasons(study.twins())) {
                throw experiment.refuse(
                        key + ".measure", "needs crop seasons, which this scenario does not sum up. Use density.");
            } else if (gauge.bySeason() && study.twins().seasons().stream().noneMatch(gauge::covers)) {
                throw experiment.refuse(key, "covers no whole crop season. Widen it, or lengthen the run.");
            } else if (!gauge.bySeason()
                    && IntStream.range(0, settings.outputs())
                            .noneMatch(i -> gauge.wants(settings.outputTime(i), after(i, settings)))) {
                throw experiment.refuse(key, "covers no output time. Widen it, or lower the scenario's output.every.");
            }
        });
    }

    private static double after(int output, Settings settings) {
        return output + 1 < settings.outputs() ? settings.outputTime(output + 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] read(Study study, Trajectory course) {
        Settings settings = study.scenario().settings();
        List<Gauge> gauges = new ArrayList<>();
        byName.forEach((name, response) -> gauges.add(new Gauge(
                response,
                study,
                (key, problem) -> new BadInputException("responses." + name + "." + key + ": " + problem))));
        double time = 0;
        for (int output = 0, outputs = settings.outputs(); output < outputs; output++) {
            double next = after(output, settings);
            double[] densities = null;
            for (Gauge gauge : gauges) {
                if (gauge.wants(time, next)) {
                    if (densities == null) {
                        course.advanceTo(time);
                        densities = course.densities();
                    }
                    gauge.take(time, densities);
                }
            }
            time = next;
        }
        if (gauges.stream().anyMatch(Gauge::bySeason)) {
            course.advanceTo(settings.duration());
            List<SeasonRow> rows = KeepsSeasons.withZones(course);
            gauges.stream().filter(Gauge::bySeason).forEach(gauge -> gauge.take(rows));
        }
        return gauges.stream().mapToDouble(gauge -> gauge.value(agents)).toArray();
    }
}
