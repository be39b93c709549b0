package org.borerfield.stats.curves;

/** How many prey or hosts are taken at each density, given an attack rate a and a handling time h. */
public enum FunctionalResponse {
    /** a N T. */
    HOLLING_1,
    /** The disc equation, a N T / (1 + a h N). */
    HOLLING_2,
    /** a N² T / (1 + a h N²). */
    HOLLING_3,
    /** Rogers' random predator, for prey that are not replaced: Ne = N (1 - exp(a (h Ne - T))). */
    ROGERS,
    /** Rogers' random parasitoid, which meets hosts again: N (1 - exp(-a T / (1 + a h N))). */
    ROGERS_PARASITOID;

    /** The number taken; {@code time} is the length of the trial times the number of searchers. */
    public double taken(double density, double attack, double handling, double time) {
        return switch (this) {
            case HOLLING_1 -> attack * density * time;
            case HOLLING_2 -> attack * density * time / (1 + attack * handling * density);
            case HOLLING_3 -> HOLLING_2.taken(density, attack * density, handling, time);
            case ROGERS -> depleting(density, attack, handling, time);
            case ROGERS_PARASITOID -> -density * StrictMath.expm1(-attack * time / (1 + attack * handling * density));
        };
    }

    /**
     * Solves s + a h N (1 - exp(-s)) = a T for the searching done, s. The left side is concave, so Newton's method
     * climbs to the root from 0, and nothing overflows as it does in the form with Lambert's W.
     */
    private static double depleting(double density, double attack, double handling, double time) {
        double busy = attack * handling * density;
        double searched = 0;
        for (int i = 0; i < 100; i++) {
            double left = StrictMath.expm1(-searched);
            double step = (attack * time - searched + busy * left) / (1 + busy * (1 + left));
            searched += step;
            if (step <= 1e-15 * searched) {
                break;
            }
        }
        return -density * StrictMath.expm1(-searched);
    }
}
