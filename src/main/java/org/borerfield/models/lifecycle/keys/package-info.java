/** The YAML keys of a life-cycle scenario. Borers and parasitoids are short forms that expand to species. */
@NullMarked
package org.borerfield.models.lifecycle.keys;

import org.jspecify.annotations.NullMarked;
