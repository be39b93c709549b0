package org.borerfield.models.geometric;

import java.util.List;
import java.util.Optional;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.common.LoneStart;

/** {@code N' = R N}. */
record GeometricEquations(Geometric model) implements Dynamics {

    @Override
    public List<String> populations() {
        return List.of(LoneStart.NAME);
    }

    @Override
    public double[] initial() {
        return new double[] {model.initial()};
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        growth[0] = model.ratio().at(time);
    }

    @Override
    public List<Forcing> forcings() {
        return List.of(model.ratio());
    }

    @Override
    public Optional<List<double[]>> equilibria() {
        return Optional.of(List.of(new double[] {0}));
    }
}
