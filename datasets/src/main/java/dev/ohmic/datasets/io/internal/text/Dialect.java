package dev.ohmic.datasets.io.internal.text;

import java.io.Serializable;

/**
 * How a line is split into cells.
 *
 * @param dictionaries whether a third cell that opens with a brace runs to the end of its line, as NetworkX writes
 *     attributes
 * @param tuples whether a separator between round brackets is part of its cell, as in the label {@code (0, 1)}
 */
public record Dialect(Separator separator, boolean dictionaries, boolean tuples) implements Serializable {
    public static Dialect of(Separator separator) {
        return new Dialect(separator, false, false);
    }
}
