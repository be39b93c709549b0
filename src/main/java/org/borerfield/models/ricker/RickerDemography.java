package org.borerfield.models.ricker;

import org.apache.commons.math3.util.FastMath;
import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

record RickerDemography(Ricker model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.alpha().at(crowd.time()) * FastMath.exp(-model.beta() * crowd.felt(0, 0));
    }

    @Override
    public String inWords() {
        return "An adult with n others on its plant leaves on average alpha × exp(-beta × n) young.";
    }
}
