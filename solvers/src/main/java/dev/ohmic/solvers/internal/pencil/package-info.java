/** Searches for the extreme eigenvectors of a pencil of Laplacians, which need no solve and prove no bound. */
@NullMarked
package dev.ohmic.solvers.internal.pencil;

import org.jspecify.annotations.NullMarked;
