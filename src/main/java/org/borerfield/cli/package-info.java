/** The command line: each command turns its options into one library call. */
@NullMarked
package org.borerfield.cli;

import org.jspecify.annotations.NullMarked;
