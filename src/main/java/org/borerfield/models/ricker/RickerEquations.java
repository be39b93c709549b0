package org.borerfield.models.ricker;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.common.LoneStart;

/** {@code N' = alpha N exp(-beta N)}. */
record RickerEquations(Ricker model) implements Dynamics {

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
        growth[0] = model.alpha().at(time) * FastMath.exp(-model.beta() * density[0]);
    }

    @Override
    public List<Forcing> forcings() {
        return List.of(model.alpha());
    }

    @Override
    public Optional<List<double[]>> equilibria() {
        double level = FastMath.log(model.alpha().at(0)) / model.beta();
        return Optional.of(
                level > 0 && Double.isFinite(level)
                        ? List.of(new double[] {0}, new double[] {level})
                        : List.of(new double[] {0}));
    }
}
