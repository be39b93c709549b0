/** What the insects live in: landscape, crop calendar and weather. */
@NullMarked
package org.borerfield.environment;

import org.jspecify.annotations.NullMarked;
