package org.borerfield.experiment.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.scenario.Changes;
import org.borerfield.scenario.Document;
import org.jspecify.annotations.Nullable;

/**
 * One treatment or combination of levels.
 *
 * @param levels one for each factor; all empty in a control that leaves the factors alone
 * @param changes the keys that a treatment or control changes
 */
public record Point(
        String treatment, List<String> levels, @Nullable Changes changes) {
    public static final String CONTROL = "control";

    /** The point at those positions along the factors' ranges. */
    public static Point at(String treatment, List<Factor> factors, double[] positions) {
        return new Point(
                treatment,
                IntStream.range(0, factors.size())
                        .mapToObj(i -> factors.get(i).at(positions[i]))
                        .toList(),
                null);
    }

    public Document applyTo(Document scenario, List<Factor> factors) {
        Document changed = changes == null ? scenario : scenario.with(changes);
        for (int i = 0; i < levels.size(); i++) {
            changed = levels.get(i).isEmpty() ? changed : factors.get(i).set(changed, levels.get(i));
        }
        return changed;
    }

    /** Its treatment's name, or failing that its levels. */
    public String name(List<Factor> factors) {
        return !treatment.isEmpty()
                ? treatment
                : IntStream.range(0, levels.size())
                        .mapToObj(i ->
                                factors.get(i).name() + " " + factors.get(i).written(levels.get(i)))
                        .collect(Collectors.joining(", "));
    }
}
