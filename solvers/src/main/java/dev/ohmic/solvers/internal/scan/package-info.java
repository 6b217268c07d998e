/** Folds over edges that need not fit in memory, and the Laplacian operator that runs on them. */
@NullMarked
package dev.ohmic.solvers.internal.scan;

import org.jspecify.annotations.NullMarked;
