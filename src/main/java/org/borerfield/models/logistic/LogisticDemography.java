package org.borerfield.models.logistic;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

record LogisticDemography(Logistic model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.rate().at(crowd.time());
        deaths[0] = births[0] * crowd.felt(0, 0) / model.capacity().at(crowd.time());
    }

    @Override
    public String inWords() {
        return "A larva gives birth at the rate. With n others on its plant, it dies at rate × n / capacity.";
    }
}
