/** Competing plants with a disease (Felix, Ekaka-a, Wolu and Osahogulu). */
@NullMarked
package org.borerfield.models.plantdisease;

import org.jspecify.annotations.NullMarked;
