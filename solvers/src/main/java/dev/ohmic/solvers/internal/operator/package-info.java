/** The Laplacian operator, through which every algorithm sees a graph, and its resident kind. */
@NullMarked
package dev.ohmic.solvers.internal.operator;

import org.jspecify.annotations.NullMarked;
