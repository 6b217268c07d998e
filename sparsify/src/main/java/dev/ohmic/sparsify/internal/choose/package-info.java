/** Chooses the edges of a sparsifier whose budget is too near a spanning forest for sampling. */
@NullMarked
package dev.ohmic.sparsify.internal.choose;

import org.jspecify.annotations.NullMarked;
