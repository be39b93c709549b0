package org.borerfield.models.birthdeath;

import java.util.Arrays;

/** What is on one plant during a step, in the model's units of density. Well mixed, it is the mean of a host type. */
public final class Crowd {
    final double[] density;
    /** The same without one individual of that species. */
    final double[] others;

    int host;
    double time;
    double step;
    double resource;
    double resourceLeft;

    Crowd(int species) {
        density = new double[species];
        others = new double[species];
    }

    /** The middle of the step; in a model of generations, its start. */
    public double time() {
        return time;
    }

    public double step() {
        return step;
    }

    /** An index into {@link Cropping#hosts}; 0 if there is one kind of plant. */
    public int host() {
        return host;
    }

    /** The density of one species that an individual of another, or the same, species feels. It never feels itself. */
    public double felt(int by, int species) {
        return by == species ? others[species] : density[species];
    }

    /** The density of a species, every individual counted. */
    public double all(int species) {
        return density[species];
    }

    /** The plant's resource at the start of the step. */
    public double resource() {
        return resource;
    }

    /** Says what is left of it at the end of the step. */
    public void leave(double left) {
        resourceLeft = left;
    }

    /** False once a step that is far too long has overflowed. */
    boolean finite() {
        return Arrays.stream(density).allMatch(one -> one < 1e100) && Double.isFinite(resource);
    }
}
