/** Kron reduction: the Schur complement on some terminals, as a graph or as an operator. Not API. */
@NullMarked
package dev.ohmic.solvers.internal.reduction;

import org.jspecify.annotations.NullMarked;
