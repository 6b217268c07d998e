/** What the packages under this one share. */
@NullMarked
package dev.ohmic.solvers.internal;

import org.jspecify.annotations.NullMarked;
