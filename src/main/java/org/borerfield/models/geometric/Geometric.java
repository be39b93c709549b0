package org.borerfield.models.geometric;

import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record Geometric(Forcing ratio, double initial) {}
