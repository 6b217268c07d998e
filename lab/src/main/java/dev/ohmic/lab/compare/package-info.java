/** Sampling methods and simple rules, side by side at one size. */
@NullMarked
package dev.ohmic.lab.compare;

import org.jspecify.annotations.NullMarked;
