package org.borerfield.risk.indices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.borerfield.experiment.plan.Range;
import org.borerfield.experiment.sampling.Hypercube;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;
import org.borerfield.models.lifecycle.biology.Community;
import org.borerfield.models.lifecycle.keys.LifeCycleKeys;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.PlausibleRange;
import org.borerfield.scenario.Scenario;

/** The scenario's species again and again, with each value that has a plausible range drawn from it. */
final class SpeciesDraws {
    private SpeciesDraws() {}

    /** A Latin hypercube, from the scenario's seed. */
    static List<Community> of(Scenario scenario, int count) {
        if (count == 0) {
            return List.of();
        }
        LifeCycleKeys.Parameters parameters = scenario.keys(LifeCycleKeys.class).parameters();
        List<Map.Entry<String, PlausibleRange>> ranges = scenario.ranges().entrySet().stream()
                .filter(one -> parameters.populations().stream()
                        .anyMatch(name -> one.getKey().startsWith(parameters.keyOf(name) + ".")))
                .toList();
        if (ranges.isEmpty()) {
            throw new BadInputException(
                    "--draws: no value of these species has a range. Write some as {value: 0.6, range: [0.2, 0.9]}.");
        }
        Hypercube sample =
                new Hypercube(ranges.size(), count, scenario.settings().seed());
        return IntStream.range(0, count)
                .mapToObj(draw -> community(scenario.document(), ranges, sample.at(draw)))
                .toList();
    }

    private static Community community(
            Document scenario, List<Map.Entry<String, PlausibleRange>> ranges, double[] positions) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < positions.length; i++) {
            PlausibleRange range = ranges.get(i).getValue();
            values.put(
                    ranges.get(i).getKey(),
                    Numbers.exact(
                            new Range(range.low(), range.high(), range.logarithmic(), range.whole()).at(positions[i])));
        }
        try {
            return new Community(
                    Study.bind(scenario.with(values))
                            .keys(LifeCycleKeys.class)
                            .parameters()
                            .expanded(),
                    false);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "--draws: the ranges allow values that cannot go together. Narrow them. " + e.getMessage(), e);
        }
    }
}
