/** How insects are spread over plants: indices, fitted distributions, and laws of variance against mean. */
@NullMarked
package org.borerfield.stats.dispersion;

import org.jspecify.annotations.NullMarked;
