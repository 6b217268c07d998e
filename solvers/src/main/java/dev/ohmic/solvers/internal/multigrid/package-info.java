/** Aggregation multigrid, the preconditioner for large meshes. Not API. */
@NullMarked
package dev.ohmic.solvers.internal.multigrid;

import org.jspecify.annotations.NullMarked;
