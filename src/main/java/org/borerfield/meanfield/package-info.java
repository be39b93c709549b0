/** Solvers and stability analysis for the equations. */
@NullMarked
package org.borerfield.meanfield;

import org.jspecify.annotations.NullMarked;
