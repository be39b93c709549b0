package org.borerfield.models.logistic;

import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record Logistic(Forcing rate, Forcing capacity, double initial) {}
