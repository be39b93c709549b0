/** Equilibria, their stability, invasion growth rates and the long run, for any {@code Dynamics}. */
@NullMarked
package org.borerfield.meanfield.stability;

import org.jspecify.annotations.NullMarked;
