/** Reading one graph from many files or parts of files, on several machines, by one layout. */
@NullMarked
package dev.ohmic.datasets.io.internal.split;

import org.jspecify.annotations.NullMarked;
