package org.borerfield.models.lifecycle.cohorts;

import org.borerfield.models.lifecycle.biology.Stage;

/** A stage that stays in its place, as larvae and pupae do. */
final class ResidentEquations extends StageEquations {
    private final Cohorts[] cohorts;

    ResidentEquations(Stage stage, Flows flows) {
        super(stage, flows);
        cohorts = cohortsByPlace();
    }

    @Override
    void live() {
        for (int place = 0; place < places.count; place++) {
            if (present[place] > 0) {
                int habitat = places.habitat[place];
                double kept = survival(place);
                flows.injury[place] += present[place] * kept * today.injury[habitat];
                flows.strikes[place] += present[place] * kept * today.deadHeart[habitat];
                kept *= escapeEnemies(place, present[place] * kept);
                kept *= stay(place, present[place] * kept);
                flows.complete(stage, place, cohorts[place].develop(kept, today.development[habitat]));
            }
        }
    }

    @Override
    void admit(double progress) {
        admit(flows.entering[stage.index], cohorts, progress, present);
    }
}
