package org.borerfield.models.resourcecompetition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;
import org.borerfield.meanfield.ResourceNeeds;

/** Equations 1 to 3 of Mwalusepo et al. for any number of species. The state is each species, then the resource. */
record ResourceCompetitionEquations(ResourceCompetition model) implements Dynamics, ResourceNeeds {
    @Override
    public List<String> populations() {
        return Stream.concat(consumers().stream(), Stream.of(ResourceCompetition.RESOURCE))
                .toList();
    }

    @Override
    public double[] initial() {
        return DoubleStream.concat(
                        model.species().stream().mapToDouble(ResourceCompetition.Species::initial),
                        DoubleStream.of(model.initialResource()))
                .toArray();
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        int last = density.length - 1;
        double resource = density[last];
        growth[last] = -model.supplyRate();
        for (int i = 0; i < last; i++) {
            ResourceCompetition.Species one = model.species().get(i);
            double birthsPerUnit = model.birthRate(one, time) / (one.halfSaturation() + resource);
            growth[i] = birthsPerUnit * resource - one.mortality();
            growth[last] -= one.consumption() * birthsPerUnit * density[i];
        }
    }

    @Override
    public double inflow(int index) {
        return index == model.species().size() ? model.supplyRate() * model.supplyPoint() : 0;
    }

    @Override
    public List<Forcing> forcings() {
        return Stream.concat(
                        Stream.of(model.temperature()),
                        model.species().stream().map(ResourceCompetition.Species::maxGrowth))
                .toList();
    }

    /** The resource alone, and each species alone on it. Two species can stand together only if their R* are equal. */
    @Override
    public Optional<List<double[]>> equilibria() {
        int last = model.species().size();
        double[] empty = new double[last + 1];
        empty[last] = model.supplyRate() > 0 ? model.supplyPoint() : 0;
        List<double[]> equilibria = new ArrayList<>(List.of(empty));
        for (int i = 0; i < last; i++) {
            ResourceCompetition.Species one = model.species().get(i);
            double[] alone = new double[last + 1];
            alone[last] = need(i, model.temperature().at(0));
            alone[i] = model.supplyRate() * (model.supplyPoint() - alone[last]) / (one.consumption() * one.mortality());
            if (alone[i] > 0) {
                equilibria.add(alone);
            }
        }
        return Optional.of(equilibria);
    }

    @Override
    public List<String> consumers() {
        return model.species().stream().map(ResourceCompetition.Species::name).toList();
    }

    @Override
    public double need(int consumer, double temperature) {
        ResourceCompetition.Species one = model.species().get(consumer);
        double surplus = one.meanGrowth() * model.suitability(one, temperature) - one.mortality();
        return surplus > 0 ? one.mortality() * one.halfSaturation() / surplus : Double.POSITIVE_INFINITY;
    }

    @Override
    public double needSlope(int consumer, double temperature) {
        ResourceCompetition.Species one = model.species().get(consumer);
        double births = one.meanGrowth() * model.suitability(one, temperature);
        double fall = births * (temperature - one.optimum()) / (model.tolerance() * model.tolerance());
        return births > one.mortality() ? need(consumer, temperature) * fall / (births - one.mortality()) : Double.NaN;
    }

    @Override
    public double supplyPoint() {
        return model.supplyPoint();
    }

    /** Wide enough to hold every temperature at which some species' births can exceed its deaths. */
    @Override
    public double[] temperatureRange() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (ResourceCompetition.Species one : model.species()) {
            double reach =
                    model.tolerance() * Math.sqrt(2 * StrictMath.log(Math.max(2, one.meanGrowth() / one.mortality())));
            low = Math.min(low, one.optimum() - reach);
            high = Math.max(high, one.optimum() + reach);
        }
        return new double[] {Math.max(-60, Math.floor(low - 1)), Math.min(80, Math.ceil(high + 1))};
    }
}
