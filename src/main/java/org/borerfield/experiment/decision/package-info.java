/** From runs to a decision: what pays and how surely, the best plan, economic thresholds, and a season's outlook. */
@NullMarked
package org.borerfield.experiment.decision;

import org.jspecify.annotations.NullMarked;
