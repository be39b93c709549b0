package org.borerfield.models.hostcompetition;

import java.util.Optional;
import org.borerfield.models.birthdeath.Cropping;
import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

/** Larvae give birth at U and die from crowding; on a crop past mid-season they only die. */
record HostDemography(HostCompetition model, Cropping crops) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        HostCompetition.Host host = model.hosts().get(crowd.host());
        boolean old = host.seasonal() && model.year().at(crowd.time()) == 0;
        for (int i = 0; i < births.length; i++) {
            HostCompetition.Larvae own = host.larvae().get(i);
            double felt = 0;
            for (int k = 0; k < births.length; k++) {
                felt += (k == i ? 1 : host.larvae().get(k).effectOnRival()) * crowd.felt(i, k);
            }
            double rate = own.rate().at(crowd.time());
            births[i] = old ? 0 : rate;
            deaths[i] = old ? rate : rate * (1 - own.room(felt, crowd.time()));
        }
    }

    @Override
    public Optional<Cropping> cropping() {
        return Optional.of(crops);
    }
}
