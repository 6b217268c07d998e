/** Binary files of named arrays: NumPy's, SciPy's and MATLAB's. */
@NullMarked
package dev.ohmic.datasets.io.internal.array;

import org.jspecify.annotations.NullMarked;
