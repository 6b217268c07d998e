/** Flat Parquet tables. Apache's library codes the footer and the values; pages are fetched here, one at a time. */
@NullMarked
package dev.ohmic.datasets.io.internal.parquet;

import org.jspecify.annotations.NullMarked;
