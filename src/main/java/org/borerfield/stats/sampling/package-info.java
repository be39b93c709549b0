/** How many plants to look at, plans for deciding whether to treat, and estimates of density from surveys. */
@NullMarked
package org.borerfield.stats.sampling;

import org.jspecify.annotations.NullMarked;
