package org.borerfield.models.logistic;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

/** Larvae give birth at the rate of increase, and die in proportion to the others on their plant. */
record LogisticDemography(Logistic model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.rate().at(crowd.time());
        deaths[0] = births[0] * crowd.felt(0, 0) / model.capacity().at(crowd.time());
    }
}
