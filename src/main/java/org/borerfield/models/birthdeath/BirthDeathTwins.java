package org.borerfield.models.birthdeath;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.Scenario;

/**
 * The twins of a model whose populations each have one density: its equations, and individuals with its demography.
 *
 * @param timeUnit in the singular
 */
public record BirthDeathTwins(
        Scenario scenario, Analyzable equations, Demography demography, String timeUnit, String densityUnit)
        implements Twins {
    /** In individuals per plant, by days or, for discrete dynamics, by generations. */
    public static BirthDeathTwins of(Scenario scenario, Dynamics dynamics, Demography demography) {
        return new BirthDeathTwins(
                scenario,
                Solver.equations(dynamics, scenario),
                demography,
                dynamics.discrete() ? "generation" : "day",
                "individuals per plant");
    }

    public BirthDeathTwins in(String otherTimeUnit, String otherDensityUnit) {
        return new BirthDeathTwins(scenario, equations, demography, otherTimeUnit, otherDensityUnit);
    }

    @Override
    public List<Series> series() {
        return equations.dynamics().populations().stream().map(Series::of).toList();
    }

    @Override
    public Individuals individuals() {
        return new BirthDeath(demography, equations.dynamics(), series(), scenario);
    }

    @Override
    public String unit(String population) {
        return densityUnit;
    }
}
