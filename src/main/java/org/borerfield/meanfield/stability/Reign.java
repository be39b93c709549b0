package org.borerfield.meanfield.stability;

import java.util.ArrayList;
import java.util.List;
import org.borerfield.meanfield.ResourceNeeds;

/**
 * A stretch of temperatures, in °C, over which one species has the lowest R* and so wins.
 *
 * @param winner its position among the consumers
 */
public record Reign(int winner, double from, double to) {
    private static final int SCAN = 4000;

    /** From cold to hot. Where one ends and the next begins is a crossover; a gap is where no species can live. */
    public static List<Reign> of(ResourceNeeds needs) {
        double[] range = needs.temperatureRange();
        List<Reign> reigns = new ArrayList<>();
        double since = range[0];
        double known = range[0];
        int winner = winner(needs, since);
        for (int i = 1; i <= SCAN; i++) {
            double next = range[0] + (range[1] - range[0]) * i / SCAN;
            while (winner(needs, next) != winner) {
                double beyond = next;
                while (beyond - known > 1e-10) {
                    double middle = (known + beyond) / 2;
                    if (winner(needs, middle) == winner) {
                        known = middle;
                    } else {
                        beyond = middle;
                    }
                }
                reigns.add(new Reign(winner, since, beyond));
                since = beyond;
                known = beyond;
                winner = winner(needs, beyond);
            }
            known = next;
        }
        reigns.add(new Reign(winner, since, range[1]));
        return reigns.stream().filter(reign -> reign.winner() >= 0).toList();
    }

    /** The consumer with the lowest R*; -1 if the supply is enough for none. */
    private static int winner(ResourceNeeds needs, double temperature) {
        int winner = -1;
        double lowest = needs.supplyPoint();
        int consumers = needs.consumers().size();
        for (int i = 0; i < consumers; i++) {
            if (needs.need(i, temperature) < lowest) {
                lowest = needs.need(i, temperature);
                winner = i;
            }
        }
        return winner;
    }
}
