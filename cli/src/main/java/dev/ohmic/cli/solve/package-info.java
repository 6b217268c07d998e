/** The commands of the solver: solve, resistances and reduce. */
@NullMarked
package dev.ohmic.cli.solve;

import org.jspecify.annotations.NullMarked;
