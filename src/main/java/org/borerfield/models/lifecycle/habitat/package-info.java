/** The ground, the crops and their water, the farmer's work, and the daily rates that they give each stage. */
@NullMarked
package org.borerfield.models.lifecycle.habitat;

import org.jspecify.annotations.NullMarked;
