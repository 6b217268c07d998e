/**
 * Exact sparse elimination. {@link dev.ohmic.solvers.internal.elimination.Fronts} plans it and says what it will cost;
 * the factor, selected inversion and the Schur complement follow that plan. Not API.
 */
@NullMarked
package dev.ohmic.solvers.internal.elimination;

import org.jspecify.annotations.NullMarked;
