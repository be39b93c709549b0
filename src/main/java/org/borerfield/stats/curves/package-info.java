/** Curves fitted to experiments: functional responses, and development against temperature. */
@NullMarked
package org.borerfield.stats.curves;

import org.jspecify.annotations.NullMarked;
