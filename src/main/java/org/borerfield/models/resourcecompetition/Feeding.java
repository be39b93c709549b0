package org.borerfield.models.resourcecompetition;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

/**
 * Larvae eat their plant's resource, and give one birth for each {@code consumption} that they really ate. The step's
 * meals are balanced against what the plant has and grows, so the resource never goes negative, however long the step.
 */
record Feeding(ResourceCompetition model) implements Demography {
    private static final int MOST_ITERATIONS = 200;
    /** As a part of the step. */
    private static final double SHORTEST_MEAL = 1.0 / 64;

    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        double[] fullBirths = new double[births.length];
        for (int i = 0; i < births.length; i++) {
            fullBirths[i] = model.birthRate(model.species().get(i), crowd.time());
            births[i] = 0;
            deaths[i] = model.species().get(i).mortality();
        }
        crowd.leave(eat(crowd, fullBirths, crowd.resource(), 1, births));
    }

    /** Feeds for a part of the step, adds the births that this earns, and returns the level left. */
    private double eat(Crowd crowd, double[] fullBirths, double before, double part, double[] births) {
        double time = part * crowd.step();
        // The meal is eaten at the level of its middle; or of its end, if the level settles within the meal.
        double settling = time * (model.supplyRate() + appetite(crowd, fullBirths, before, true));
        double when = (1 + settling) / (2 + settling);
        double level = level(crowd, fullBirths, before, when * time);
        double after = before + (level - before) / when;
        // When the store runs out within a meal, who gets what depends on the moment, so that meal is taken in halves.
        if (part > SHORTEST_MEAL
                && before - after > 0.2 * before + 0.1 * model.supplyRate() * model.supplyPoint() * time) {
            return eat(crowd, fullBirths, eat(crowd, fullBirths, before, part / 2, births), part / 2, births);
        } else if (after < 0) {
            level = level(crowd, fullBirths, before, time);
            after = level;
        }
        for (int i = 0; i < births.length; i++) {
            births[i] += part * fullBirths[i] * level / (model.species().get(i).halfSaturation() + level);
        }
        return after;
    }

    /**
     * The level at which what is eaten in a time and what is left add up to what there was and what grew. The surplus
     * rises with the level ever more slowly, so Newton's method climbs to it from zero without overshooting.
     */
    private double level(Crowd crowd, double[] fullBirths, double before, double time) {
        double renewal = model.supplyRate() * time;
        double level = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double shortfall = before
                    + renewal * (model.supplyPoint() - level)
                    - time * appetite(crowd, fullBirths, level, false)
                    - level;
            double rise = shortfall / (1 + renewal + time * appetite(crowd, fullBirths, level, true));
            level += rise;
            if (rise <= 1e-5 * level) {
                break;
            }
        }
        return level;
    }

    /** What the plant's larvae eat in a day at a level or, as the {@code slope}, how that rises with the level. */
    private double appetite(Crowd crowd, double[] fullBirths, double level, boolean slope) {
        double sum = 0;
        for (int i = 0; i < fullBirths.length; i++) {
            ResourceCompetition.Species species = model.species().get(i);
            double fullness = species.halfSaturation() + level;
            double most = species.consumption() * fullBirths[i] * crowd.all(i);
            sum += most * (slope ? species.halfSaturation() / (fullness * fullness) : level / fullness);
        }
        return sum;
    }

    @Override
    public boolean hasResource() {
        return true;
    }

    @Override
    public String inWords() {
        return "A plant's resource R renews at supply_rate × (supply_point - R). A larva eats consumption × a × R / (half_saturation + R) a day, where a is max_growth times a Gaussian response to temperature. It gives one birth for each consumption really eaten, and dies at its mortality.";
    }
}
