package org.borerfield.models.exponential;

import java.util.List;
import java.util.Optional;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.common.LoneStart;

/** {@code dN/dt = r N}. */
record ExponentialEquations(Exponential model) implements Dynamics {

    @Override
    public List<String> populations() {
        return List.of(LoneStart.NAME);
    }

    @Override
    public double[] initial() {
        return new double[] {model.initial()};
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        growth[0] = model.rate().at(time);
    }

    @Override
    public List<Forcing> forcings() {
        return List.of(model.rate());
    }

    @Override
    public Optional<List<double[]>> equilibria() {
        return Optional.of(List.of(new double[] {0}));
    }
}
