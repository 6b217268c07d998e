/** How much work a sparsifier is worth. */
@NullMarked
package dev.ohmic.sparsify.internal.plan;

import org.jspecify.annotations.NullMarked;
