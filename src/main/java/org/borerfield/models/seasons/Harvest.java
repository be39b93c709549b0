package org.borerfield.models.seasons;

/**
 * What became of the crops in one season. A figure that the model does not give is NaN.
 *
 * @param tonnes the yield, in tonnes for each hectare of crop
 * @param infested the share of plants that hold a feeding larva, averaged over weekly visits
 * @param deadHearts the share of plants whose growing point was killed
 * @param droughtLoss the share of the potential yield that drought took; 1 if the crop failed
 * @param sprays the sprays that a hectare of crop received
 * @param spraysByThreshold those of them that a threshold called for
 */
public record Harvest(
        double tonnes,
        double infested,
        double deadHearts,
        double droughtLoss,
        double sprays,
        double spraysByThreshold,
        Budget budget) {
    public static final Harvest UNKNOWN =
            new Harvest(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Budget.UNKNOWN);
}
