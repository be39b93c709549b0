package org.borerfield.models.lotkavolterra;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

record LotkaVolterraDemography(LotkaVolterra model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        for (int i = 0; i < births.length; i++) {
            LotkaVolterra.Species species = model.species().get(i);
            births[i] = species.rate().at(crowd.time());
            double perCompetitor = births[i] / species.capacity().at(crowd.time());
            for (int j = 0; j < births.length; j++) {
                deaths[i] += perCompetitor * species.effects().get(j) * crowd.felt(i, j);
            }
        }
    }

    @Override
    public String inWords() {
        return "A larva gives birth at its rate, and dies at rate × C / capacity, where C is the others of its species on its plant plus each competitor there times its effect.";
    }
}
