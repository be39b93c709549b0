/** What the equation models share: rates that vary in time, and starting densities. */
@NullMarked
package org.borerfield.models.common;

import org.jspecify.annotations.NullMarked;
