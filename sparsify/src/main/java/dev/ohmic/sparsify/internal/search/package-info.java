/** The search for the smallest size that meets a goal, and the measurement of its candidates. Not API. */
@NullMarked
package dev.ohmic.sparsify.internal.search;

import org.jspecify.annotations.NullMarked;
