package org.borerfield.models.hostcompetition;

import java.util.Optional;
import org.borerfield.models.birthdeath.Cropping;
import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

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

    @Override
    public String inWords() {
        return "A larva gives birth at the rate for its host, and dies at rate × (1 - (1 - C / capacity) / (1 - min(C, capacity) / saturation)), where C is the others of its species on its plant plus each rival times its effect. On a crop past mid-season it only dies, at that rate. At sowing every larva sends one moth, with a mean flight of moth_flight, which founds a larva if it lands on a crop; the larvae of the old crop die.";
    }
}
