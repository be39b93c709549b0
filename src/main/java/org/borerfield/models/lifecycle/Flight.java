package org.borerfield.models.lifecycle;

import org.borerfield.scenario.Key;

/** How a female looks for a plant: hop after hop, until one holds her or she gives up. */
record Flight(
        @Key(help = "mean length of a hop", unit = "m", above = 0, max = 1e5)
        double distance,

        @Key(help = "plants she tries before giving up", unit = "landings", min = 1, max = 1000)
        int landings) {

    /**
     * Where searches end when every landing is on a random cell.
     *
     * @param cover the share of the cells under each host
     * @param attraction the chance that a landing on each host holds her
     * @return the share of searchers held by each host, and then the share that give up on each
     */
    double[][] outcome(double[] cover, double[] attraction) {
        double held = 0;
        for (int host = 0; host < cover.length; host++) {
            held += cover[host] * attraction[host];
        }
        double made = 0;
        double searching = 1;
        for (int landing = 1; landing < landings; landing++) {
            made += searching;
            searching *= Math.max(0, 1 - held);
        }
        double[][] outcome = new double[2][cover.length];
        for (int host = 0; host < cover.length; host++) {
            outcome[0][host] = (made + searching) * cover[host] * attraction[host];
            outcome[1][host] = searching * cover[host] * (1 - attraction[host]);
        }
        return outcome;
    }
}
