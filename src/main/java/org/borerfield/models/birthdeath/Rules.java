package org.borerfield.models.birthdeath;

import java.util.List;
import java.util.Objects;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;
import org.borerfield.scenario.Settings;

/** A demography with its time step: all that endlessly many, well-mixed individuals would need. */
record Rules(Demography demography, Dynamics dynamics, List<String> species, Settings settings, double step) {
    static Rules of(Demography demography, Dynamics dynamics, Settings settings, double step) {
        List<String> populations = dynamics.populations().stream().distinct().toList();
        return new Rules(
                demography,
                dynamics,
                populations.subList(0, populations.size() - (demography.hasResource() ? 1 : 0)),
                settings,
                step);
    }

    Rules withStep(double other) {
        return new Rules(demography, dynamics, species, settings, other);
    }

    boolean generations() {
        return dynamics.discrete();
    }

    Settings.Agents.Scheme scheme() {
        return Objects.requireNonNullElse(settings.agents().scheme(), Settings.Agents.Scheme.MIDPOINT);
    }

    double turnover() {
        return Objects.requireNonNullElse(settings.agents().turnover(), 0.0);
    }

    /** The number of host types in the state. */
    int hosts() {
        return demography.cropping().map(cropping -> cropping.hosts().size()).orElse(1);
    }

    /** Divides the time to the next output or jump into equal steps, none longer than {@link #step}. */
    double endOfStep(double now) {
        if (generations()) {
            return now + 1;
        }
        int output = (int) (now / settings.output().every());
        while (settings.outputTime(output) <= now && output < settings.outputs()) {
            output++;
        }
        double bound = settings.outputTime(output) > now ? settings.outputTime(output) : now + step;
        for (Forcing forcing : dynamics.forcings()) {
            bound = Math.min(bound, forcing.nextJump(now));
        }
        double steps = Math.ceil((bound - now) / step - 1e-6);
        return steps <= 1 ? bound : now + (bound - now) / steps;
    }
}
