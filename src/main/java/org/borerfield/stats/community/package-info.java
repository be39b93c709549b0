/** Diversity, similarity and niches, from the abundance of species at sites. */
@NullMarked
package org.borerfield.stats.community;

import org.jspecify.annotations.NullMarked;
