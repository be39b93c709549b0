/** Lotka and Volterra's predator and prey (Chaudhuri and Chatterjee, Insect Ecology, exercise 7). */
@NullMarked
package org.borerfield.models.predatorprey;

import org.jspecify.annotations.NullMarked;
