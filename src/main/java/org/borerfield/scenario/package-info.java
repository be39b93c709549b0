/** Scenario files: read, merged, checked and bound to records. */
@NullMarked
package org.borerfield.scenario;

import org.jspecify.annotations.NullMarked;
