package org.borerfield.models.lifecycle;

import org.borerfield.field.Chance;

/**
 * How much development an individual needs to finish a stage: 1 on average, spread in a symmetric triangle. Agents draw
 * from it and the twin reads its distribution function, so the two vary alike.
 */
record Need(double variation) {
    /**
     * A stage begins, on average, in the middle of a day. Crediting that half day cancels the half day that whole steps
     * add at its end, so mean durations are those of the rates.
     */
    static final double FIRST_DAY = 0.5;

    private double halfWidth() {
        return variation * Math.sqrt(6);
    }

    double draw(Chance chance) {
        return 1 + halfWidth() * (chance.uniform() + chance.uniform() - 1);
    }

    /** The share of individuals for whom that much development is enough. */
    double metBy(double progress) {
        if (progress >= 1 + halfWidth()) {
            return 1;
        } else if (progress <= 1 - halfWidth()) {
            return 0;
        }
        double fromEnd = 1 - Math.abs(progress - 1) / halfWidth();
        return progress < 1 ? fromEnd * fromEnd / 2 : 1 - fromEnd * fromEnd / 2;
    }
}
