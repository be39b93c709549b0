/** Species as graphs of stages, compiled from their keys. Nothing here knows the field or the date. */
@NullMarked
package org.borerfield.models.lifecycle.biology;

import org.jspecify.annotations.NullMarked;
