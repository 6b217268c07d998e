/** The simple rules that rank edges, against which sparsifiers are compared. */
@NullMarked
package dev.ohmic.sparsify.internal.filter;

import org.jspecify.annotations.NullMarked;
