/** Flat Parquet tables, read and written without the start-up of the reference library. */
@NullMarked
package dev.ohmic.datasets.io.internal.parquet;

import org.jspecify.annotations.NullMarked;
