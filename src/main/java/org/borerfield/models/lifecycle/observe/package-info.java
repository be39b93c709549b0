/** What is recorded and said of a run: densities, seasons, cautions, and the model in words. */
@NullMarked
package org.borerfield.models.lifecycle.observe;

import org.jspecify.annotations.NullMarked;
