/** What a model must provide. Each model has a package of its own below this one. */
@NullMarked
package org.borerfield.models;

import org.jspecify.annotations.NullMarked;
