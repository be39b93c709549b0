/**
 * Reads files as people save them, and writes files that any locale can read.
 *
 * <p>Reading starts at {@link Table}, {@link GridFile} or {@link TextFile}. The parsers behind them share one idea of a
 * number and of an encoding, and lie in this package so that none of that need be public. Writing goes through
 * {@link Csv}, {@link Json} and {@link Numbers}.
 */
@NullMarked
package org.borerfield.io;

import org.jspecify.annotations.NullMarked;
