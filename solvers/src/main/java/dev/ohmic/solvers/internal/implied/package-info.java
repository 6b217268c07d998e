/** Graphs whose edges are computed from points or memberships, and their Laplacian operator. Not API. */
@NullMarked
package dev.ohmic.solvers.internal.implied;

import org.jspecify.annotations.NullMarked;
