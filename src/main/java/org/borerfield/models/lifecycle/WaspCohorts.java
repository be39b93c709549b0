package org.borerfield.models.lifecycle;

import java.util.Arrays;

/** The twin's adult females of one parasitoid, by host and by the broods that they still have eggs for. */
final class WaspCohorts {
    private final WaspSpecies wasp;
    private final double[][] females;

    WaspCohorts(WaspSpecies wasp, int hosts) {
        this.wasp = wasp;
        females = new double[hosts + 1][wasp.biology.broods() + 1];
    }

    double total(int host) {
        return Arrays.stream(females[host]).sum();
    }

    void add(int host, double number) {
        females[host][wasp.biology.broods()] += number;
    }

    /** A day of dying, attacking and flying; returns the stings made on each host. */
    double[] live(Day day, MeanField felt, double[] cover) {
        int broods = wasp.biology.broods();
        double[] stings = new double[cover.length];
        double[] flying = new double[broods + 1];
        double[] pull = new double[cover.length];
        for (int host = 0; host < cover.length; host++) {
            pull[host] = day.pull(wasp, host, felt.attackable[host]);
            double mean = wasp.biology.attacks(felt.attackable[host]);
            double noAttack = StrictMath.exp(-mean);
            for (int load = 1; load <= broods; load++) {
                double alive = females[host][load] * day.odds(wasp.adult).survival[host];
                double exactly = noAttack;
                double more = -StrictMath.expm1(-mean);
                for (int made = 0; made < load; made++) {
                    flying[load - made] += alive * exactly;
                    stings[host] += alive * more;
                    alive *= 1 - wasp.biology.tunnelDeath();
                    exactly *= mean / (made + 1);
                    more = Math.max(0, more - exactly);
                }
            }
        }
        double[][] landed = wasp.biology.flight().outcome(cover, pull);
        for (int host = 0; host < cover.length; host++) {
            double share = landed[0][host] + landed[1][host];
            Arrays.setAll(females[host], load -> flying[load] * share);
        }
        return stings;
    }
}
