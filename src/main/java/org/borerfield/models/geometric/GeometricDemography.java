package org.borerfield.models.geometric;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

/** Each adult leaves, on average, as many young as the ratio. */
record GeometricDemography(Geometric model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.ratio().at(crowd.time());
    }
}
