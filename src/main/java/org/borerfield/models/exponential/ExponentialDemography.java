package org.borerfield.models.exponential;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

record ExponentialDemography(Exponential model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.rate().at(crowd.time());
    }

    @Override
    public String inWords() {
        return "An individual gives birth at the rate or, if that is negative, dies at it.";
    }
}
