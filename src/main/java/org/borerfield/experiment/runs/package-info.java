/** Doing runs in order, on threads, shards or a cluster, and keeping them in runs.csv. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.runs;

import org.jspecify.annotations.NullMarked;
