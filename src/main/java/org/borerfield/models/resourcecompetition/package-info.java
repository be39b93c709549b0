/** Insects that compete for one renewing resource, at a temperature (Mwalusepo et al. 2014). */
@NullMarked
package org.borerfield.models.resourcecompetition;

import org.jspecify.annotations.NullMarked;
