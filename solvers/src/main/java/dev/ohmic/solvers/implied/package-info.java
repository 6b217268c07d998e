/** Graphs that are never written down: points under a kernel, and members who share groups. */
@NullMarked
package dev.ohmic.solvers.implied;

import org.jspecify.annotations.NullMarked;
