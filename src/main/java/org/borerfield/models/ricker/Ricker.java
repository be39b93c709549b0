package org.borerfield.models.ricker;

import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record Ricker(Forcing alpha, double beta, double initial) {}
