package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.kernel.Columns;
import java.util.Arrays;

/** Collects a factor's columns as vertices are eliminated, and then numbers the vertices in that order. */
final class ColumnRecorder {
    private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

    /** The columns that are scheduled together. */
    private static final int WINDOW = 1 << 13;

    /** Longer columns are not sorted: one wrong guess at their end costs little. */
    private static final int LENGTHS = 16;

    private final int[] order;
    private final int[] start;
    private final double[] inversePivots;
    private int[] neighbours;
    private double[] fractions;
    private int columns;
    private int entries;

    ColumnRecorder(int columnCount, int expectedEntries) {
        order = new int[columnCount];
        start = new int[columnCount + 1];
        inversePivots = new double[columnCount];
        neighbours = new int[Math.max(16, expectedEntries)];
        fractions = new double[neighbours.length];
    }

    /** Makes room for this many more entries. */
    void reserve(int count) {
        if (count > neighbours.length - entries) {
            long needed = (long) entries + count;
            if (needed > MOST_ENTRIES) {
                throw new LimitException("a factor holds at most " + MOST_ENTRIES + " entries", needed, MOST_ENTRIES);
            }
            neighbours = Arrays.copyOf(neighbours, (int) Math.min(MOST_ENTRIES, needed * 3 / 2));
            fractions = Arrays.copyOf(fractions, neighbours.length);
        }
    }

    /** Adds to the open column, for which there is room. Its last entry should be its largest, from which backward substitution measures. */
    void add(int neighbour, double fraction) {
        neighbours[entries] = neighbour;
        fractions[entries++] = fraction;
    }

    void close(int vertex, double pivot) {
        order[columns] = vertex;
        inversePivots[columns++] = pivot > 0 ? 1 / pivot : 0;
        start[columns] = entries;
    }

    /** The finished stage. Vertices from the column count up were not eliminated, and keep their places. */
    Stage finish(int[] rowOfVertex) {
        int[] columnAt = schedule(rowOfVertex.length);
        int[] slotOf = new int[rowOfVertex.length];
        int[] rowOfSlot = new int[rowOfVertex.length];
        for (int slot = 0; slot < rowOfSlot.length; slot++) {
            int vertex = slot < columns ? order[columnAt[slot]] : slot;
            slotOf[vertex] = slot;
            rowOfSlot[slot] = rowOfVertex[vertex];
        }
        Columns placed = new Columns(new int[columns + 1], new int[entries], new double[entries], new double[columns]);
        for (int slot = 0; slot < columns; slot++) {
            copyColumn(columnAt[slot], slotOf, placed, slot);
        }
        return new Stage(placed, rowOfSlot);
    }

    private void copyColumn(int column, int[] slotOf, Columns placed, int slot) {
        int end = placed.start[slot];
        for (int at = start[column]; at < start[column + 1]; at++, end++) {
            placed.slots[end] = slotOf[neighbours[at]];
            placed.fractions[end] = fractions[at];
        }
        placed.start[slot + 1] = end;
        placed.inversePivots[slot] = inversePivots[column];
    }

    /**
     * Level scheduling: a window's columns go in waves that do not depend on each other, each wave by length. The
     * processor can then overlap the columns and predict where each ends, and the window keeps the order's locality.
     */
    private int[] schedule(int vertices) {
        int[] columnAt = new int[columns];
        int[] wave = new int[vertices];
        for (int from = 0; from < columns; from += WINDOW) {
            sortWindow(from, Math.min(WINDOW, columns - from), wave, columnAt);
        }
        return columnAt;
    }

    private void sortWindow(int from, int count, int[] wave, int[] columnAt) {
        clearWaves(from, count, wave);
        int[] keys = new int[count];
        int[] next = firstPlaces(keys, setKeys(from, keys, wave));
        for (int at = 0; at < count; at++) {
            columnAt[from + next[keys[at]]++] = from + at;
        }
    }

    private void clearWaves(int from, int count, int[] wave) {
        for (int at = from; at < from + count; at++) {
            wave[order[at]] = 0;
        }
    }

    /** Returns the largest. */
    private int setKeys(int from, int[] keys, int[] wave) {
        int most = 0;
        for (int at = 0; at < keys.length; at++) {
            keys[at] = key(from + at, wave);
            most = Math.max(most, keys[at]);
        }
        return most;
    }

    private static int[] firstPlaces(int[] keys, int most) {
        int[] places = new int[most + 2];
        for (int key : keys) {
            places[key + 1]++;
        }
        for (int key = 0; key <= most; key++) {
            places[key + 1] += places[key];
        }
        return places;
    }

    /** Orders by wave and then by length, and puts the column's neighbours in later waves. */
    private int key(int column, int[] wave) {
        int own = wave[order[column]];
        for (int at = start[column]; at < start[column + 1]; at++) {
            wave[neighbours[at]] = Math.max(wave[neighbours[at]], own + 1);
        }
        return own * LENGTHS + Math.min(LENGTHS - 1, start[column + 1] - start[column]);
    }
}
