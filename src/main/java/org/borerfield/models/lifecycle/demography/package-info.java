/** Life tables worked out from a species' keys: its net reproduction, generation time and rate of increase. */
@NullMarked
package org.borerfield.models.lifecycle.demography;

import org.jspecify.annotations.NullMarked;
