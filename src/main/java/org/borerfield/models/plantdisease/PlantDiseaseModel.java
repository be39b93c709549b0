package org.borerfield.models.plantdisease;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code plant-disease} model. */
public final class PlantDiseaseModel implements Model {
    @Override
    public String name() {
        return "plant-disease";
    }

    @Override
    public String description() {
        return "Competing plant species with a disease (Felix et al.)";
    }

    @Override
    public Class<? extends Record> keys() {
        return PlantDiseaseKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        PlantDisease parameters = scenario.keys(PlantDiseaseKeys.class)
                .resolve(scenario.settings().seed());
        return BirthDeathTwins.of(
                        scenario, new PlantDiseaseEquations(parameters), new PlantDiseaseDemography(parameters))
                .in("day", "g per unit area");
    }
}
