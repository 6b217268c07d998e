/** The policy that the stages of a sparsification share. Not API. */
@NullMarked
package dev.ohmic.sparsify.internal;

import org.jspecify.annotations.NullMarked;
