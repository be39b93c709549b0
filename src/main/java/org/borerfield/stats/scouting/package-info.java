/** Samples a simulated field as a scout would, and judges the sample against the known truth. */
@NullMarked
package org.borerfield.stats.scouting;

import org.jspecify.annotations.NullMarked;
