/** The ways to give a candidate of a size. Not API. */
@NullMarked
package dev.ohmic.sparsify.internal.pick;

import org.jspecify.annotations.NullMarked;
