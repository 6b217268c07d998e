package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Parses a list with one label a line. No separator is guessed, since a line that is a vertex's label is that vertex. */
final class VertexListParser {

    private final TextSource source;
    private final Labels labels;
    private final Labels whole;

    VertexListParser(TextSource source, Labels labels, Labels whole) {
        this.source = source;
        this.labels = labels;
        this.whole = whole;
    }

    VertexRows read() throws IOException {
        Records records = new Records(source, Separator.TAB);
        Remarks remarks = new Remarks();
        IntStream.Builder vertices = IntStream.builder();
        BitSet seen = new BitSet();
        String header = null;
        long rows = 0;
        long repeats = 0;
        long outside = 0;
        long comments = 0;
        while (records.nextRawLine()) {
            String line = records.cells().rawText();
            String label = label(line);
            boolean known = whole.vertex(label) >= 0;
            if (!known
                    && (line.isBlank()
                            || line.strip().startsWith("#")
                            || line.strip().startsWith("%"))) {
                comments += line.isBlank() ? 0 : 1;
            } else if (rows++ == 0 && !known && isHeader(label)) {
                remarks.notes.add("took " + Words.quote(label) + " as a header");
                header = label;
            } else if (!label.equals(header)) {
                int vertex = vertex(label, known);
                if (vertex < 0) {
                    outside++;
                } else if (seen.get(vertex)) {
                    repeats++;
                } else {
                    seen.set(vertex);
                    vertices.add(vertex);
                }
            }
        }
        if (seen.isEmpty()) {
            throw new BadLine(
                    outside > 0
                            ? "every vertex in it was left out of the graph"
                            : "there is no vertex in it; each line should hold one label");
        }
        remarks.skipped(comments, "comment line");
        remarks.skipped(repeats, "repeated label");
        if (outside > 0) {
            remarks.warnings.add("skipped " + Words.count(outside, "row") + " about vertices that were left out");
        }
        return new VertexRows(labels.size(), vertices.build().toArray(), new int[0], new double[0], List.of(), remarks);
    }

    /** The line as it stands if that is a label, and otherwise without its padding and then its quotes. */
    private String label(String line) {
        if (whole.vertex(line) >= 0) {
            return line;
        }
        String text =
                whole.vertex(line.strip()) >= 0 ? line.strip() : line.strip().replaceFirst("[,;]+$", "");
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted && whole.vertex(text) < 0
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    /** A label with a slip in it must not pass for a header, as "Node 7" would. */
    private boolean isHeader(String text) {
        return ColumnNames.namesVertices(text)
                && !text.matches(".*[\\d,;\\t].*")
                && VertexParser.lookAlike(text, whole).isEmpty();
    }

    private int vertex(String label, boolean known) {
        String[] cells = label.split("[\\s,;]+", -1);
        if (!known && cells.length > 1 && whole.vertex(cells[0]) >= 0) {
            throw new BadLine(Words.quote(label) + " is not a vertex of the graph; each line should hold one label");
        }
        return VertexParser.vertex(label, labels, whole);
    }
}
