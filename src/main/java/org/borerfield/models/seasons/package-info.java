/** Results by crop season, and what was seen in real fields to set beside them. */
@NullMarked
package org.borerfield.models.seasons;

import org.jspecify.annotations.NullMarked;
