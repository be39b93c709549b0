package org.borerfield.models.ricker;

import org.apache.commons.math3.util.FastMath;
import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

/** Each adult leaves alpha young, fewer by the same share for each other adult on its plant. */
record RickerDemography(Ricker model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.alpha().at(crowd.time()) * FastMath.exp(-model.beta() * crowd.felt(0, 0));
    }
}
