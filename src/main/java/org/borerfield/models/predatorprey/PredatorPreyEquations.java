package org.borerfield.models.predatorprey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;

/** {@code dx/dt = (a - b y) x} and {@code dy/dt = (d x - c) y}. */
record PredatorPreyEquations(PredatorPrey model) implements Dynamics {

    @Override
    public List<String> populations() {
        return List.of("prey", "predator");
    }

    @Override
    public double[] initial() {
        return new double[] {model.initialPrey(), model.initialPredators()};
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        growth[0] = model.preyGrowth().at(time) - model.predation() * density[1];
        growth[1] = model.conversion() * density[0] - model.predatorDeath().at(time);
    }

    @Override
    public List<Forcing> forcings() {
        return List.of(model.preyGrowth(), model.predatorDeath());
    }

    @Override
    public Optional<List<double[]>> equilibria() {
        double[] both = {
            model.predatorDeath().at(0) / model.conversion(), model.preyGrowth().at(0) / model.predation()
        };
        boolean exists = Arrays.stream(both).allMatch(density -> density > 0 && Double.isFinite(density));
        return Optional.of(exists ? List.of(new double[2], both) : List.of(new double[2]));
    }
}
