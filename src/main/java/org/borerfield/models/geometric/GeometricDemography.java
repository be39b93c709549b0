package org.borerfield.models.geometric;

import org.borerfield.models.birthdeath.Crowd;
import org.borerfield.models.birthdeath.Demography;

record GeometricDemography(Geometric model) implements Demography {
    @Override
    public void rates(Crowd crowd, double[] births, double[] deaths) {
        births[0] = model.ratio().at(crowd.time());
    }

    @Override
    public String inWords() {
        return "An adult leaves on average as many young as the ratio.";
    }
}
