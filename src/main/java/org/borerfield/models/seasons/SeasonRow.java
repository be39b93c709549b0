package org.borerfield.models.seasons;

/**
 * One population in one crop season. A share that does not apply, such as parasitism with no larvae, is NaN.
 *
 * @param density larvae, or for a parasitoid parasitised larvae, per 100 crop plants, averaged over the sampled days
 * @param parasitism for a borer, the share of its large larvae that carry a brood; for a parasitoid, the share of all
 *     large larvae that carry its brood
 * @param yieldLoss the share of the crops' potential yield lost to all borers together
 */
public record SeasonRow(String season, String population, double density, double parasitism, double yieldLoss) {}
