/** Runs on Apache Spark. Built only with the spark profile. */
@NullMarked
package org.borerfield.experiment.spark;

import org.jspecify.annotations.NullMarked;
