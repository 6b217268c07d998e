package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.format.FrameRows;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.util.Objects;

/**
 * Reads files that refer to a graph's vertices by their labels, with or without a header. Immutable. A label that the
 * graph lacks is an {@link InputException}.
 *
 * <pre>{@code
 * double[] currents = VertexReader.on(data.labels()).values(Input.of(Path.of("currents.csv"))).vector();
 * }</pre>
 */
public final class VertexReader {
    private final Labels labels;
    private final Labels whole;
    private final TextOptions text;

    private VertexReader(Labels labels, Labels whole, TextOptions text) {
        this.whole = Objects.requireNonNull(whole, "labels");
        this.labels = Objects.requireNonNull(labels, "labels");
        this.text = Objects.requireNonNull(text, "options");
    }

    /** A reader for the vertices with these labels. */
    public static VertexReader on(Labels labels) {
        return new VertexReader(labels, labels, TextOptions.defaults());
    }

    /** Sets the separator, the encoding, the header and the like. */
    public VertexReader text(TextOptions options) {
        return new VertexReader(labels, whole, options);
    }

    /** Says that the graph is part of one with these labels. Rows about its other vertices are skipped and counted. */
    public VertexReader partOf(Labels wholeLabels) {
        return new VertexReader(labels, wholeLabels, text);
    }

    /** Reads rows of a vertex and a finite number. No vertex may come twice. */
    public VertexRows values(Input input) throws IOException {
        return read(input, VertexParser.Kind.VALUE);
    }

    /** Reads rows of a vertex and a text, such as its class. No vertex may come twice. A blank text is skipped. */
    public VertexRows texts(Input input) throws IOException {
        return read(input, VertexParser.Kind.TEXT);
    }

    /** Reads rows of two vertices. Further columns are passed over, so an edge list will do. */
    public VertexRows pairs(Input input) throws IOException {
        return read(input, VertexParser.Kind.PAIR);
    }

    /** Reads one label a line, which may hold blanks and commas, or be in quotes. A vertex that comes again counts once. */
    public VertexRows list(Input input) throws IOException {
        try (TextSource source = FrameRows.textOf(input, text)) {
            return source.parse(() -> new VertexListParser(source, labels, whole).read());
        }
    }

    private VertexRows read(Input input, VertexParser.Kind kind) throws IOException {
        try (TextSource source = FrameRows.textOf(input, text)) {
            return source.parse(() -> new VertexParser(source, labels, whole, kind).read());
        }
    }
}
