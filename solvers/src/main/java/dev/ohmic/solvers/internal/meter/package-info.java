/** The measurement of a distortion: an estimate and a bound from one Lanczos run. */
@NullMarked
package dev.ohmic.solvers.internal.meter;

import org.jspecify.annotations.NullMarked;
