/** The individuals, which draw their fates from the daily rates. */
@NullMarked
package org.borerfield.models.lifecycle.agents;

import org.jspecify.annotations.NullMarked;
