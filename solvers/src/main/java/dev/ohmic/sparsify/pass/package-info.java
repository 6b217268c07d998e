/** How edges that need not fit in memory are read: as folds over partitions, run by threads or by a cluster. */
@NullMarked
package dev.ohmic.sparsify.pass;

import org.jspecify.annotations.NullMarked;
