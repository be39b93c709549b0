/** An experiment file, read and checked: its factors, design and responses. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.plan;

import org.jspecify.annotations.NullMarked;
