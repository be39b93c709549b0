package org.borerfield.models.birthdeath;

import org.borerfield.scenario.Settings;

/** The field's size: as the scenario gives it, or else large enough for a verdict and small enough to be quick. */
public record FieldSize(int width, int height) {
    /** Agent-steps in a replicate: a second or two. */
    private static final double WORK = 5e7;

    private static final double ENOUGH = 100_000;
    /** Fits a heap of 256 MB. It is not taken from the heap, so that every machine chooses the same field. */
    private static final double MOST_AT_ONCE = 3e6;

    private static final int SMALLEST = 8;
    private static final int LARGEST = 1000;

    /**
     * Sizes a field for a forecast.
     *
     * @param perUnit individuals on a plant at a density of 1
     * @param steps the steps in a run, weighted by what one costs against a plain birth and death
     */
    public static FieldSize of(Settings settings, Forecast forecast, double perUnit, double steps) {
        double byWork = WORK / (steps * (1 + forecast.mean() * perUnit));
        double byRoom = Math.min(MOST_AT_ONCE, settings.agents().limit() / 2.0) / (forecast.peak() * perUnit);
        double cells = Math.min(ENOUGH / (forecast.rarest() * perUnit), Math.min(byWork, byRoom));
        // A multiple of four, so that halves and quarters of the field are whole rows.
        int side = (int) Math.max(SMALLEST, Math.min(LARGEST, Math.sqrt(cells))) / 4 * 4;
        return new FieldSize(settings.field().widthOr(side), settings.field().heightOr(side));
    }
}
