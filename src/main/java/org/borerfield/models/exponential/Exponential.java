package org.borerfield.models.exponential;

import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record Exponential(Forcing rate, double initial) {}
