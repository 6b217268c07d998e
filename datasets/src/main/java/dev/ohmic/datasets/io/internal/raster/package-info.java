/** Rasters: ESRI's ASCII grids and GeoTIFF, read and written, and pictures of them. */
@NullMarked
package dev.ohmic.datasets.io.internal.raster;

import org.jspecify.annotations.NullMarked;
