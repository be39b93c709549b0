package org.borerfield.models.lifecycle.demography;

/**
 * What a life table gives for days that are all alike.
 *
 * @param netReproduction R0, the daughters that a newborn female leaves; 0 if a young stage does not develop
 * @param generationTime the mean lengths of the young stages and the mean age at laying together, in days; infinite if
 *     a young stage does not develop
 * @param rate the intrinsic rate of increase, per day: the root of the Euler–Lotka equation
 */
public record Increase(double netReproduction, double generationTime, double rate) {}
