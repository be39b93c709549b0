package org.borerfield.experiment.calibration;

/**
 * One count from the field or the laboratory.
 *
 * @param group the culture or plot it belongs to; empty if there is only one
 * @param when its time as the table writes it
 * @param time the model's time; for a season, its end
 * @param season whether it sums up the crop season that {@code when} names
 */
record Observation(String group, String when, double time, boolean season, String population, double value)
        implements java.io.Serializable {
    String column() {
        return (group.isEmpty() ? "" : group + ":") + population + "@" + when;
    }

    boolean sameSeries(Observation other) {
        return group.equals(other.group) && population.equals(other.population);
    }
}
