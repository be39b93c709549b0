package org.borerfield.field;

import java.util.function.Supplier;

/**
 * Something to map.
 *
 * @param population whose colour it takes; empty for a property of the plants
 * @param values the present value of each cell, row by row from the north-west; NaN where it does not apply
 */
public record Layer(String name, String population, String unit, Supplier<float[]> values) {}
