package org.borerfield.models.birthdeath;

import org.borerfield.meanfield.Trajectory;

/** The mean of endlessly many well-mixed individuals: the equations, with the bias of the individuals' time step. */
final class Stepped implements Trajectory {
    private final Rules rules;
    private final Fates fates;
    private final double[] state;
    private double now;

    Stepped(Rules rules) {
        this.rules = rules;
        fates = new Fates(rules);
        state = rules.dynamics().initial();
    }

    @Override
    public void advanceTo(double time) {
        int species = rules.species().size();
        boolean resource = rules.demography().hasResource();
        while (now < time) {
            double end = rules.endOfStep(now);
            for (int host = 0; host < rules.hosts(); host++) {
                System.arraycopy(state, host * species, fates.crowd.density, 0, species);
                fates.work(now, end, host, 0, resource ? state[species] : 0);
                for (int i = 0; i < species; i++) {
                    state[host * species + i] *= 1 - fates.death[i] + fates.young[i];
                }
            }
            if (resource) {
                state[species] = fates.crowd.resourceLeft;
            }
            now = end;
            if (rules.demography()
                    .cropping()
                    .filter(cropping -> cropping.sownAt(end))
                    .isPresent()) {
                rules.dynamics().jump(now, state);
            }
        }
    }

    @Override
    public double[] densities() {
        return rules.dynamics().series(state);
    }

    /** The highest birth or death rate so far. */
    double fastest() {
        return fates.fastest;
    }
}
