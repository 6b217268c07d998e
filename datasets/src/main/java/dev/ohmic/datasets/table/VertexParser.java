package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.HeaderSearch;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses rows about vertices. Knowing the labels settles what in other tables is a guess: where the data starts. */
final class VertexParser {
    enum Kind {
        VALUE("a vertex and a number"),
        TEXT("a vertex and a text"),
        PAIR("two vertices");

        final String cells;

        Kind(String cells) {
            this.cells = cells;
        }
    }

    private static final List<String> VERTEX_NAMES = List.of("vertex", "node", "nodeid", "id", "name");
    private static final List<String> VALUE_NAMES = List.of("value", "potential", "current", "rhs", "class", "label");

    private final TextSource source;
    private final Labels labels;
    private final Labels whole;
    private final Kind kind;
    private final Remarks remarks = new Remarks();
    private final IntStream.Builder vertices = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final List<String> texts = new ArrayList<>();
    private final BitSet seen = new BitSet();

    /** The header, which comes again where parts were joined. */
    private List<String> headerRow = List.of();

    private List<String> valueNames = VALUE_NAMES;
    private int first = 0;
    private int second = 1;
    private int width = 2;
    private long outsideRows;
    private long blankRows;

    VertexParser(TextSource source, Labels labels, Labels whole, Kind kind) {
        this.whole = whole;
        this.source = source;
        this.labels = labels;
        this.kind = kind;
    }

    /** Takes the values from a column of one of these names before any other. */
    VertexParser preferring(List<String> names) {
        valueNames = Stream.concat(names.stream(), VALUE_NAMES.stream()).toList();
        return this;
    }

    VertexRows read() throws IOException {
        Preview preview = Preview.of(source, kind == Kind.VALUE ? 1 : 2);
        skipHeader(preview);
        Records records = new Records(source, preview.separator());
        Cells cells = records.cells();
        Numbers numbers = new Numbers(source.options());
        Numbers marks = new Numbers(source.options());
        for (Cells.Kind line = records.next(); line != null; line = records.next()) {
            if (line == Cells.Kind.ROW && !cells.labels().equals(headerRow)) {
                readRow(cells, numbers, preview.separator());
                marks.absorb(numbers, records);
            } else if (line == Cells.Kind.COMMENT
                    && whole.vertex(cells.rawText().split("[\\s,;|]", 2)[0]) >= 0) {
                throw new BadLine(
                        "this line starts like a comment, but with the label of a vertex; put the label in quotes");
            }
        }
        marks.settle(source, preview.separator(), remarks.notes, remarks.warnings);
        remarks.skipped(records.comments(), "comment line");
        int[] listed = vertices.build().toArray();
        if (blankRows > 0) {
            remarks.notes.add("skipped " + Words.count(blankRows, "row") + " with a blank text");
        }
        if (outsideRows > 0) {
            remarks.warnings.add("skipped " + Words.count(outsideRows, "row") + " about vertices that were left out");
        }
        if (listed.length + blankRows + outsideRows == 0) {
            remarks.warnings.add("there is a header, but no row below it");
        }
        return new VertexRows(
                labels.size(), listed, targets.build().toArray(), values.build().toArray(), texts, remarks);
    }

    private void skipHeader(Preview preview) throws IOException {
        List<Preview.Row> rows = preview.rows();
        if (rows.isEmpty()) {
            throw new BadLine("there is no row in it; each should hold " + kind.cells);
        }
        int data = 0;
        // What follows a header with known names is data, even if the graph lacks its vertex.
        while (data < rows.size() && !isData(rows.get(data)) && (data == 0 || !isKnownHeader(rows.get(data - 1)))) {
            data++;
        }
        data = source.options().header().isEmpty()
                ? data
                : source.options().header().get() ? Math.max(1, data) : 0;
        // Where nothing looks like data, the first row is read as such, and its fault is the message.
        if (data == 0 || (data == rows.size() && !isKnownHeader(rows.get(data - 1)))) {
            return;
        }
        Preview.Row header = rows.get(data - 1);
        if (kind != Kind.VALUE && !isKnownHeader(header)) {
            remarks.warnings.add(
                    "took " + Words.list(header.cells()) + " as a header, since the graph has no such vertex");
        }
        chooseColumns(header.cells());
        headerRow = isData(header) ? List.of() : header.cells();
        new HeaderSearch.Layout(header, rows.subList(0, data - 1), null)
                .skipAbove(preview, remarks.notes, remarks.warnings);
    }

    private boolean isData(Preview.Row row) {
        boolean known = whole.vertex(row.cell(0)) >= 0;
        boolean other = kind == Kind.PAIR ? whole.vertex(row.cell(1)) >= 0 : Numbers.isNumber(row.cell(1));
        if (isKnownHeader(row)) {
            return known && other;
        }
        // A slip in the first row must be its fault, and not make it a header.
        return known
                || other
                || Numbers.isNumber(row.cell(0))
                || Numbers.isNumber(row.cell(1))
                || lookAlike(row.cell(0), whole).isPresent()
                || (kind == Kind.PAIR && lookAlike(row.cell(1), whole).isPresent());
    }

    private boolean isKnownHeader(Preview.Row row) {
        return kind == Kind.PAIR
                ? ColumnNames.ends(row.cells()) != null
                : find(row.cells(), VERTEX_NAMES) >= 0 && find(row.cells(), valueNames) >= 0;
    }

    private static int find(List<String> header, List<String> names) {
        return names.stream()
                .mapToInt(name -> Words.column(name, header, 0))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private void chooseColumns(List<String> header) {
        width = Math.max(2, header.size());
        int[] ends = ColumnNames.ends(header);
        int vertex = kind != Kind.PAIR ? find(header, VERTEX_NAMES) : ends == null ? -1 : ends[0];
        int other = kind != Kind.PAIR ? find(header, valueNames) : ends == null ? -1 : ends[1];
        // An unnamed first column of three is the index that pandas writes.
        int start = header.size() > 2 && header.get(0).isEmpty() ? 1 : 0;
        first = vertex >= 0 ? vertex : other == start ? start + 1 : start;
        second = other >= 0 ? other : first == start ? start + 1 : start;
        if (header.size() > 2) {
            (other < 0 ? remarks.warnings : remarks.notes)
                    .add("took the columns " + Words.list(List.of(header.get(first), header.get(second))));
        }
    }

    private void readRow(Cells cells, Numbers numbers, Separator separator) {
        if (kind == Kind.TEXT
                && cells.isEmpty(second)
                && !cells.isEmpty(first)
                && whole.vertex(cells.label(first)) >= 0) {
            blankRows++;
            return;
        }
        if (cells.isEmpty(first) || cells.isEmpty(second) || (kind != Kind.PAIR && cells.filled() > width)) {
            throw new BadLine("a row should hold " + kind.cells + " between " + separator.plural() + ", not "
                    + Words.quote(cells.rawText()));
        }
        int vertex = vertexIn(cells, first);
        int target = kind == Kind.PAIR ? vertexIn(cells, second) : vertex;
        if (vertex < 0 || target < 0) {
            outsideRows++;
            return;
        }
        vertices.add(vertex);
        if (kind == Kind.PAIR) {
            targets.add(target);
            return;
        }
        if (seen.get(vertex)) {
            throw new BadLine("the vertex " + Words.quote(cells.label(first)) + " is listed twice");
        }
        seen.set(vertex);
        if (kind == Kind.TEXT) {
            texts.add(cells.label(second));
            return;
        }
        double value = numbers.parse(cells, second);
        if (!Double.isFinite(value)) {
            throw new BadLine("the value " + Words.quote(cells.text(second)) + " is not a finite number");
        }
        values.add(value);
    }

    /** The vertex of a label, or -1 for one that was left out of the graph. */
    private int vertexIn(Cells cells, int column) {
        try {
            return vertex(cells.label(column), labels, whole);
        } catch (BadLine fault) {
            throw kind == Kind.PAIR
                    ? new BadLine(fault.reason() + "; the pair is " + Words.quote(cells.rawText()))
                    : fault;
        }
    }

    static Optional<String> lookAlike(String text, Labels labels) {
        String appearance = Words.appearance(text);
        return labels.asList().stream()
                .filter(label -> Words.appearance(label).equalsIgnoreCase(appearance))
                .findFirst();
    }

    static int vertex(String label, Labels labels, Labels whole) {
        int vertex = labels.vertex(label);
        if (vertex < 0 && whole.vertex(label) < 0) {
            Optional<String> other = lookAlike(label, labels);
            if (other.isPresent()) {
                throw new BadLine(Words.quote(label) + " is not a vertex of the graph; it differs from "
                        + Words.quote(other.get()) + " in case, blanks or Unicode form");
            }
            throw new BadLine(Words.quote(label) + " is not a vertex of the graph, whose labels are "
                    + Words.list(labels.asList()));
        }
        return vertex;
    }
}
