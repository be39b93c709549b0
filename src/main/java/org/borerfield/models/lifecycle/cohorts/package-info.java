/** The equations, which take the expectations of the same daily rates. */
@NullMarked
package org.borerfield.models.lifecycle.cohorts;

import org.jspecify.annotations.NullMarked;
