/** Decides how a graph's file is laid out, before any of it is parsed. */
@NullMarked
package dev.ohmic.datasets.io.internal.layout;

import org.jspecify.annotations.NullMarked;
