package org.borerfield.models.lifecycle.habitat;

import java.util.IdentityHashMap;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.keys.Curve;
import org.jspecify.annotations.Nullable;

/** Turns the graph of stages, the weather, the plants and the farmer's work into one day's tables. Each side has its own. */
public final class DailyRates {
    private final Site site;
    private final StageRates[] byStage;
    private final PlantState[] plants;
    /** Stages often share a curve, which is then worked out once a day. */
    private final IdentityHashMap<Curve, double[]> values = new IdentityHashMap<>();

    private int day;

    public DailyRates(Site site) {
        this.site = site;
        byStage = site.community().stages().stream()
                .map(stage -> new StageRates(stage, site))
                .toArray(StageRates[]::new);
        plants = new PlantState[site.slots()];
    }

    /** Sprays whatever is due on a day, and fills in its tables. */
    public void open(int today, Sprayer sprayer, Census census) {
        sprayer.spray(today, census);
        preview(today, sprayer);
    }

    /** Fills in a day's tables without spraying, for an inspector. */
    public void preview(int today, Sprayer sprayer) {
        day = today;
        for (int habitat = 0; habitat < plants.length; habitat++) {
            plants[habitat] = site.vegetation().state(habitat, today);
        }
        for (StageRates rates : byStage) {
            rates.update(today, this, sprayer);
        }
    }

    public int day() {
        return day;
    }

    public StageRates of(Stage stage) {
        return byStage[stage.index];
    }

    PlantState plants(int habitat) {
        return plants[habitat];
    }

    /** A curve's mean over today's temperatures; 0 for a process that the stage does not have. */
    double value(@Nullable Curve curve) {
        if (curve == null) {
            return 0;
        } else if (curve.isConstant()) {
            return curve.at(0);
        }
        double[] dayAndValue = values.computeIfAbsent(curve, any -> new double[] {-1, 0});
        if (dayAndValue[0] != day) {
            dayAndValue[0] = day;
            dayAndValue[1] = curve.daily(site.climate().min(day), site.climate().max(day));
        }
        return dayAndValue[1];
    }

    double share(@Nullable Curve curve) {
        return Math.min(1, value(curve));
    }
}
