/** Populations followed across the landscape through a run. */
@NullMarked
package org.borerfield.models.maps;

import org.jspecify.annotations.NullMarked;
