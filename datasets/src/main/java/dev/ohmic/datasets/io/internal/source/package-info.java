/** Gets from an input to the bytes of one file, through compression and archives. */
@NullMarked
package dev.ohmic.datasets.io.internal.source;

import org.jspecify.annotations.NullMarked;
