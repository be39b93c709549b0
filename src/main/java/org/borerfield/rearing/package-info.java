/** From life tables to a species file: writes the fitted curves as YAML, works out their life table, and reports on both. */
@NullMarked
package org.borerfield.rearing;

import org.jspecify.annotations.NullMarked;
