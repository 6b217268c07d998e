package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Steps through the rows of an edge list or of a matrix's entries as labels, for a caller that merges them itself. */
public final class EdgeCursor {
    private final TextSource source;
    private final EdgeShape shape;
    private final @Nullable MatrixMarketHeader matrix;
    private final LongFunction<String> names;
    private final Records records;
    private final EdgeChunk chunk;
    private final Numbers marks;
    private final RowTally tally = new RowTally();
    private int row = -1;
    private @Nullable String from;
    private @Nullable String to;
    private boolean undirected;

    /** Takes the header of the matrix whose entries these are, or null for an edge list. */
    public EdgeCursor(TextSource source, EdgeShape shape, @Nullable MatrixMarketHeader matrix) {
        this.source = source;
        this.shape = shape;
        this.matrix = matrix;
        names = matrix == null ? Long::toString : matrix.names(matrix.rows != matrix.columns);
        records = new Records(source, shape.dialect());
        chunk = new EdgeChunk(shape, source.options(), false, matrix != null);
        marks = new Numbers(source.options());
    }

    /** Moves to the next row; false at the end. An undirected row has its ends in order, so that its repeats add. */
    public boolean next() throws IOException {
        for (row++; row >= chunk.size; row = 0) {
            if (!source.parse(this::nextChunk)) {
                return false;
            }
        }
        try {
            from = label(chunk.sources[row], true);
            to = label(chunk.targets[row], false);
        } catch (BadLine fault) {
            throw error(fault.reason());
        }
        undirected = matrix != null
                ? matrix.symmetric || matrix.skew
                : shape.columns().direction() >= 0 ? chunk.undirected[row] : shape.has(EdgeShape.Trait.UNDIRECTED);
        if (from == null || (to != null && undirected && from.compareTo(to) > 0)) {
            String first = to;
            to = from;
            from = first;
        }
        return true;
    }

    private boolean nextChunk() throws IOException {
        if (!records.nextChunk()) {
            return false;
        }
        try {
            chunk.parse(records.cells());
        } catch (BadLine fault) {
            throw source.errorAt(records.line(), fault.reason());
        }
        marks.absorb(chunk.numbers, records.firstLine());
        tally.add(chunk.tally, records.firstLine());
        return true;
    }

    private @Nullable String label(long key, boolean first) {
        if (matrix != null) {
            long offset = first || matrix.rows == matrix.columns ? 0 : matrix.rows;
            return names.apply(chunk.numberWithin(key, first ? matrix.rows : matrix.columns) + offset);
        }
        return key >= 0 ? Long.toString(key) : key == EdgeChunk.MISSING ? null : chunk.texts.text((int) ~key);
    }

    /** Null only if both ends are missing. */
    public @Nullable String source() {
        return from;
    }

    /** Null if an end is missing. */
    public @Nullable String target() {
        return to;
    }

    /** Whether the file declares this row to have no direction. */
    public boolean undirected() {
        return undirected;
    }

    /** The weight, which must be there if the file is to have weights and else must not. */
    public double weight(boolean weighted) {
        double weight = chunk.weights[row];
        if (shape.dictionaryKey() != null && Double.isNaN(weight) == weighted) {
            throw error(Weights.onlySome(String.valueOf(shape.dictionaryKey())).reason());
        }
        return weighted ? weight : 1;
    }

    private InputException error(String reason) {
        return source.errorAt(records.firstLine() + chunk.lines[row], reason);
    }

    /** Says what was met besides plain rows, once all are read. */
    public void report(boolean weighted, ReadSettings settings, Remarks remarks) {
        marks.settle(source, shape.dialect().separator(), remarks.notes, remarks.warnings);
        tally.report(shape, weighted, settings, remarks);
    }
}
