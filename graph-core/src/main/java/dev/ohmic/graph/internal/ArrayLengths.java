package dev.ohmic.graph.internal;

import dev.ohmic.graph.run.LimitException;

/** Holds sizes to the length that a Java array can have, and names the limit when they pass it. */
public final class ArrayLengths {
    /** Some JVMs keep a few places for an array's header. */
    public static final int MAX = Integer.MAX_VALUE - 8;

    private ArrayLengths() {}

    /**
     * The length as an int.
     *
     * @param items what the array would hold, in the plural
     * @throws LimitException if no array is that long
     */
    public static int checked(long length, String items) {
        if (length > MAX) {
            throw new LimitException(
                    "this needs " + Numbers.count(length) + " " + items + ", but an array holds at most "
                            + Numbers.count(MAX) + ", however large the heap",
                    length,
                    MAX);
        }
        return (int) length;
    }

    /** The next length of an array that is full: half as long again, or as long as it can be. */
    public static int grown(int length, String items) {
        return (int) Math.min(MAX, checked(length + 1L, items) * 3L / 2 + 16);
    }
}
