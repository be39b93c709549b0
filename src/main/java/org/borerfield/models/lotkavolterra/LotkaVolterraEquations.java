package org.borerfield.models.lotkavolterra;

import java.util.List;
import java.util.stream.Stream;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;

/** {@code dN_i/dt = r_i N_i (1 - sum of alpha_ij N_j / K_i)}. */
record LotkaVolterraEquations(LotkaVolterra model) implements Dynamics {

    @Override
    public List<String> populations() {
        return model.species().stream().map(LotkaVolterra.Species::name).toList();
    }

    @Override
    public double[] initial() {
        return model.species().stream()
                .mapToDouble(LotkaVolterra.Species::initial)
                .toArray();
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        for (int i = 0; i < density.length; i++) {
            LotkaVolterra.Species species = model.species().get(i);
            double crowding = 0;
            for (int j = 0; j < density.length; j++) {
                crowding += species.effects().get(j) * density[j];
            }
            growth[i] =
                    species.rate().at(time) * (1 - crowding / species.capacity().at(time));
        }
    }

    @Override
    public List<Forcing> forcings() {
        return model.species().stream()
                .flatMap(one -> Stream.of(one.rate(), one.capacity()))
                .toList();
    }
}
