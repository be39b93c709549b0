package org.borerfield.models.seasons;

/**
 * One population in one crop season. A share that does not apply, such as parasitism with no larvae, is NaN.
 *
 * @param density larvae, or for a parasitoid parasitised hosts, per 100 crop plants, averaged over the sampled days
 * @param parasitism for a pest, the share of its attacked stages that carry a brood; for a parasitoid, the share of all
 *     its possible hosts that carry its brood
 * @param yieldLoss the share of the crops' yield lost to all pests together
 * @param zone a named field or a zone of fields; empty for the whole landscape
 */
public record SeasonRow(
        String season,
        String population,
        double density,
        double parasitism,
        double yieldLoss,
        String zone,
        Harvest harvest) {
    public SeasonRow(String season, String population, double density, double parasitism, double yieldLoss) {
        this(season, population, density, parasitism, yieldLoss, "", Harvest.UNKNOWN);
    }
}
