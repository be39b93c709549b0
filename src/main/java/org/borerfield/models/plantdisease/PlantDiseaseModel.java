package org.borerfield.models.plantdisease;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new PlantDiseaseTwins(
                scenario, parameters, Solver.equations(new PlantDiseaseEquations(parameters), scenario));
    }

    private record PlantDiseaseTwins(Scenario scenario, PlantDisease parameters, Analyzable equations)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new PlantDiseaseDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public String unit(String population) {
            return "g per unit area";
        }
    }
}
