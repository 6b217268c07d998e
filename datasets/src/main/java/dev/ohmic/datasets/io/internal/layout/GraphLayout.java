package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;

/**
 * How a text is to be read as a graph. It is decided once, from the first lines, and the parsers only follow it.
 *
 * @param firstLine the line on which the data starts, or 0 if the parser takes the file from the top
 * @param sample the first rows of data of an edge list
 * @param remarks the evidence for each choice, and all that the layout leaves unused
 */
public record GraphLayout(GraphFormat format, Shape shape, long firstLine, Sample sample, Remarks remarks) {
    /** What the parser of a format needs to be told. */
    public sealed interface Shape permits EdgeShape, TableShape, Lines {}

    /** For formats whose lines explain themselves, once they are split. */
    public record Lines(Dialect dialect) implements Shape {}

    static GraphLayout of(GraphFormat format, Remarks remarks) {
        return of(format, Dialect.of(Separator.BLANKS), 0, remarks);
    }

    static GraphLayout of(GraphFormat format, Dialect dialect, long firstLine, Remarks remarks) {
        return new GraphLayout(format, new Lines(dialect), firstLine, Sample.EMPTY, remarks);
    }
}
