package org.example.allee;

import java.util.List;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;

/** Moths that must find a mate, so that a sparse population dies out: an Allee effect. */
public final class AlleeModel implements Model {
    record Keys(
            @Key(help = "the model's parameters") Parameters parameters,
            @Key(help = "the density at time 0") Initial initial) {}

    record Parameters(
            @Key(help = "birth rate of a mated moth", unit = "per day", min = 0)
            double fecundity,

            @Key(help = "density at which half find a mate", unit = "moths per plant", above = 0)
            double halfMated,

            @Key(help = "death rate when alone", unit = "per day", min = 0)
            double mortality,

            @Key(help = "death rate that each neighbour adds", unit = "per day", min = 0)
            double crowding) {}

    record Initial(
            @Key(help = "moths", unit = "per plant", min = 0)
            double moths) {}

    @Override
    public String name() {
        return "allee";
    }

    @Override
    public String description() {
        return "Moths that must find a mate";
    }

    @Override
    public Class<? extends Record> keys() {
        return Keys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Keys keys = scenario.keys(Keys.class);
        return BirthDeathTwins.of(scenario, new Equation(keys), new Moths(keys.parameters()));
    }

    /** dN/dt = N (b N / (h + N) - d - c N), written as growth per head. */
    private record Equation(Keys keys) implements Dynamics {
        @Override
        public List<String> populations() {
            return List.of("moths");
        }

        @Override
        public double[] initial() {
            return new double[] {keys.initial().moths()};
        }

        @Override
        public void growth(double time, double[] density, double[] growth) {
            Parameters p = keys.parameters();
            double n = density[0];
            growth[0] = p.fecundity() * n / (p.halfMated() + n) - p.mortality() - p.crowding() * n;
        }
    }

    /** One moth's rates, among the others on its plant. */
    private record Moths(Parameters p) implements Demography {
        @Override
        public void rates(Crowd crowd, double[] births, double[] deaths) {
            double others = crowd.felt(0, 0);
            births[0] = p.fecundity() * others / (p.halfMated() + others);
            deaths[0] = p.mortality() + p.crowding() * others;
        }

        @Override
        public String stage() {
            return "moth";
        }

        @Override
        public String inWords() {
            return "With n others on its plant, a moth gives birth at fecundity × n / (half_mated + n),"
                    + " and dies at mortality + crowding × n.";
        }
    }
}
