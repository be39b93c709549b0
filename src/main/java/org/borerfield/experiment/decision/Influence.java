package org.borerfield.experiment.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.borerfield.experiment.plan.Draws;
import org.borerfield.io.Numbers;

/**
 * How much one unknown sways a result, by stepwise regression on ranks.
 *
 * @param share of the variation between draws that it explains, beyond the unknowns before it
 * @param raises whether a higher value gives a higher result
 */
record Influence(String key, double share, boolean raises) {
    private static final int MOST = 5;
    /** The chance of naming an unknown, at any one step, if none of those left matters. */
    private static final double FALSE_ALARM = 0.05;

    /** The unknowns that sway a result beyond what luck would show among that many results, the strongest first. */
    static List<Influence> on(double[] byDraw, Draws draws, int results) {
        Map<String, double[]> unknowns = new LinkedHashMap<>();
        for (String key : draws.unknowns()) {
            unknowns.put(
                    key,
                    IntStream.range(0, draws.size())
                            .mapToDouble(draw -> draws.value(key, draw).orElseThrow())
                            .toArray());
        }
        return on(byDraw, unknowns, results);
    }

    static List<Influence> on(double[] result, Map<String, double[]> unknowns, int results) {
        int[] rows = IntStream.range(0, result.length)
                .filter(i -> !Double.isNaN(result[i]))
                .toArray();
        List<Influence> found = new ArrayList<>();
        if (rows.length < 4) {
            return found;
        }
        RealVector residual = centredRanks(result, rows);
        double total = residual.dotProduct(residual);
        Map<String, RealVector> left = new LinkedHashMap<>();
        unknowns.forEach((key, values) -> left.put(key, centredRanks(values, rows)));
        for (int freedom = rows.length - 2; found.size() < MOST && freedom > 1; freedom--) {
            left.values().removeIf(vector -> vector.getNorm() < 1e-6);
            RealVector unexplained = residual;
            if (left.isEmpty() || unexplained.getNorm() < 1e-6) {
                break;
            }
            Map.Entry<String, RealVector> best = Collections.max(
                    left.entrySet(), Comparator.comparingDouble(one -> Math.abs(unexplained.cosine(one.getValue()))));
            RealVector direction = best.getValue();
            double correlation = unexplained.cosine(direction);
            double t = Math.abs(correlation) * Math.sqrt(freedom / Math.max(1e-12, 1 - correlation * correlation));
            if (2 * new TDistribution(null, freedom).cumulativeProbability(-t) * left.size() * results > FALSE_ALARM) {
                break;
            }
            RealVector explained = unexplained.projection(direction);
            found.add(new Influence(best.getKey(), explained.dotProduct(explained) / total, correlation > 0));
            residual = unexplained.subtract(explained);
            left.replaceAll((key, vector) -> vector.subtract(vector.projection(direction)));
        }
        return found;
    }

    private static RealVector centredRanks(double[] values, int[] rows) {
        double[] ranks = new NaturalRanking()
                .rank(Arrays.stream(rows).mapToDouble(i -> values[i]).toArray());
        return new ArrayRealVector(ranks, false).mapSubtract((rows.length + 1) / 2.0);
    }

    /** The advice that follows from a result's influences, as a sentence. */
    static String advice(List<Influence> influences, String result, Draws draws) {
        if (influences.isEmpty()) {
            return "No one of the " + draws.unknowns().size() + " unknowns stands out in " + result + " after "
                    + draws.size() + " draws. More draws, or fewer unknowns under uncertainty.only, may show one.";
        }
        return "The unknown most worth measuring is " + influences.get(0).key() + ", which explains "
                + Numbers.percent(influences.get(0).share()) + " of the variation between draws in " + result
                + (influences.size() < 2 ? "" : "; then " + influences.get(1).describe()) + ".";
    }

    String describe() {
        return key + " (" + Numbers.percent(share) + ")";
    }
}
