package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.text.Decimals;
import java.util.List;

/**
 * Where a raster lies on the map.
 *
 * @param left the x of the first column's outer side
 * @param top the y of the first row's outer side
 * @param cellHeight what y falls by from one row to the next
 */
public record Georeference(
        int rows, int columns, double left, double top, double cellWidth, double cellHeight, Projection projection) {
    /** Rasters align if their corners are within this share of a cell, which allows for rounded headers. */
    private static final double SLIP = 0.01;

    /**
     * A coordinate system as its file gave it. Ohmic only passes it on.
     *
     * @param keys GeoTIFF's directory of keys, whose other values are the numbers and the text
     * @param wkt the text of a {@code .prj} file
     */
    public record Projection(List<Integer> keys, List<Double> numbers, String text, String wkt) {
        /** An unknown system. */
        public static final Projection NONE = new Projection(List.of(), List.of(), "", "");
    }

    public double right() {
        return left + columns * cellWidth;
    }

    public double bottom() {
        return top - rows * cellHeight;
    }

    /** The number of the cell that holds a point, counted row by row, or -1 if it is off the map. */
    public int cellAt(double x, double y) {
        double column = (x - left) / cellWidth;
        double row = (top - y) / cellHeight;
        return column >= 0 && column <= columns && row >= 0 && row <= rows
                ? Math.min(rows - 1, (int) row) * columns + Math.min(columns - 1, (int) column)
                : -1;
    }

    /** Whether another raster has the same cells in the same place. */
    public boolean alignsWith(Georeference other) {
        double across = Math.max(Math.abs(left - other.left), Math.abs(right() - other.right()));
        double down = Math.max(Math.abs(top - other.top), Math.abs(bottom() - other.bottom()));
        return rows == other.rows
                && columns == other.columns
                && across <= SLIP * Math.abs(cellWidth)
                && down <= SLIP * Math.abs(cellHeight);
    }

    @Override
    public String toString() {
        return rows + " rows by " + columns + " columns, with x from " + Decimals.shortest(left) + " to "
                + Decimals.shortest(right()) + " and y from " + Decimals.shortest(bottom()) + " to "
                + Decimals.shortest(top);
    }
}
