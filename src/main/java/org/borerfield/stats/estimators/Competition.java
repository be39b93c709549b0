package org.borerfield.stats.estimators;

/** Competition coefficients: how many of its own kind one rival counts as. */
public final class Competition {
    private Competition() {}

    /**
     * The effect of a rival on a species, from the survival of each alone and in an equal mixture, all in one unit
     * (Otieno 2001, eq. 5.2.1). Swapping the two gives the reciprocal.
     */
    public static double fromSurvival(double alone, double mixed, double rivalAlone, double rivalMixed) {
        Require.positive("Survival", alone, mixed, rivalAlone, rivalMixed);
        return (alone / rivalAlone) / (mixed / rivalMixed);
    }

    /**
     * Schoener's coefficient for the effect of a rival on a species (Karuku 2002, section 3.3). Each array has a value
     * for each kind of food.
     *
     * @param diet the food's share of the species' diet
     * @param rivalDiet its share of the rival's diet
     * @param available its share of what is on offer
     * @param worth what one item of it is worth to the species, such as the weight of the cocoons that it yields
     */
    public static double schoener(double[] diet, double[] rivalDiet, double[] available, double[] worth) {
        Require.rows("Schoener's coefficient", 1, diet, rivalDiet, available, worth);
        Require.notNegative("A share of the diet", diet);
        Require.notNegative("A share of the rival's diet", rivalDiet);
        Require.positive("A share of the food on offer", available);
        Require.notNegative("The worth of a food", worth);
        double shared = 0;
        double own = 0;
        for (int i = 0; i < diet.length; i++) {
            double weight = worth[i] / (available[i] * available[i]);
            shared += diet[i] * rivalDiet[i] * weight;
            own += diet[i] * diet[i] * weight;
        }
        Require.positive("The worth of the whole diet", own);
        return shared / own;
    }

    /** Competition within a brood, {@code ln(eggs / offspring) / eggs}, per egg (Karuku 2002, section 3.3). */
    public static double withinBrood(double eggs, double offspring) {
        Require.positive("The number of eggs", eggs);
        Require.each(
                "The number of offspring",
                "above 0 and at most the number of eggs",
                n -> n > 0 && n <= eggs,
                offspring);
        return StrictMath.log(eggs / offspring) / eggs;
    }
}
