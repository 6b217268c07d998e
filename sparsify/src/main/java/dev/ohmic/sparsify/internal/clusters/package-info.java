/** Keeping a graph's clusters, and noticing when a sparsifier has lost them. */
@NullMarked
package dev.ohmic.sparsify.internal.clusters;

import org.jspecify.annotations.NullMarked;
