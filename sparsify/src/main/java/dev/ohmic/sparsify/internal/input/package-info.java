/** The graph that is sparsified, whatever its kind, with the work that all its sparsifiers share. */
@NullMarked
package dev.ohmic.sparsify.internal.input;

import org.jspecify.annotations.NullMarked;
