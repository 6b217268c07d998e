package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.run.LimitException;

/** A number for each cell, row by row from the top, with NaN for no data. */
public final class Raster {
    /** What a map that Ohmic writes has where there is no data. */
    static final int NO_DATA = -9999;

    /** The cells, and the landscape that is made of them. */
    private static final int BYTES_PER_CELL = 28;

    /** A graph of 8 neighbours, with a solver's rows and vectors. */
    private static final int BYTES_PER_SOLVED_CELL = 900;

    public final Georeference place;
    public final double[] cells;

    /** A raster of zeros. */
    Raster(Georeference place) {
        long count = (long) place.rows() * place.columns();
        long heap = Runtime.getRuntime().maxMemory();
        if (count <= 0 || count > 1_000_000_000) {
            throw new BadLine(
                    "a raster must have from 1 to a billion cells, not " + place.rows() + " by " + place.columns());
        } else if (count * BYTES_PER_CELL > heap) {
            long gigabytes = ((count * BYTES_PER_SOLVED_CELL) >> 30) + 1;
            throw new LimitException(
                    "a raster of " + Words.count(count, "cell") + " needs a heap of up to " + gigabytes + " GB (-Xmx"
                            + gigabytes + "g), and there is one of " + Words.number(heap >> 20) + " MB",
                    count * BYTES_PER_CELL,
                    heap);
        }
        this.place = place;
        cells = new double[(int) count];
    }

    /** Blanks the cells that hold a mark. The lowest float is a common one, and programs print it to any number of digits. */
    void blank(double mark) {
        for (int cell = 0; cell < cells.length; cell++) {
            if (((float) cells[cell] == (float) mark && (mark != 0 || cells[cell] == 0))
                    || (Math.abs(mark) > 1e38 && Math.abs(cells[cell] / mark - 1) < 1e-5)) {
                cells[cell] = Double.NaN;
            }
        }
    }

    /** A cell as a message names it. */
    public String describe(int cell) {
        return "the cell in row " + (cell / place.columns() + 1) + " and column " + (cell % place.columns() + 1);
    }
}
