/** What is worked out for one place's climate: indices from daily life tables, and from runs of the equations. */
@NullMarked
package org.borerfield.risk.indices;

import org.jspecify.annotations.NullMarked;
