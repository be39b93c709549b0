package org.borerfield.rearing.records;

import java.util.SortedMap;

/**
 * The eggs of one female.
 *
 * @param eggs by the day of her adult life, counted from 1
 */
public record Female(double celsius, SortedMap<Double, Double> eggs) {
    public double total() {
        return eggs.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
