/** What a scenario's equations do in the long run, and how that changes with a parameter. */
@NullMarked
package org.borerfield.run.analysis;

import org.jspecify.annotations.NullMarked;
