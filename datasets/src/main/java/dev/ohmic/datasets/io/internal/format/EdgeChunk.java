package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.PythonDictionary;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** One thread's parser of edge rows. Rows of two integers and a plain number never leave the byte array. */
final class EdgeChunk {
    /** Stands for an end that is a missing value. */
    static final long MISSING = Long.MIN_VALUE;

    final Numbers numbers;
    private final EdgeShape shape;
    private final EdgeColumns columns;
    private final int[] sourceColumns;
    private final int[] targetColumns;
    private final int lastEnd;
    private final boolean bipartite;
    private final boolean quotedLabels;
    private final boolean dropsMissing;
    private final boolean zeroFractions;
    private final boolean keepsCells;
    private final boolean numbered;
    private final byte separator;
    private final byte otherSeparator;
    private final boolean weighted;
    private final boolean plainLayout;

    /** An integer label, or the complement of a place in {@link #texts}. */
    long[] sources = new long[1 << 10];

    long[] targets = new long[1 << 10];
    /** NaN where a dictionary has no weight. */
    double[] weights = new double[1 << 10];

    int[] lines = new int[1 << 10];
    boolean[] undirected = new boolean[1 << 10];
    int size;
    final LabelCache texts = new LabelCache();
    boolean hasTexts;
    final List<List<String>> keptCells = new ArrayList<>();
    RowTally tally = new RowTally();

    private long integer;

    /** The ends are numbered if they are the rows and columns of a matrix, which no comment can be mistaken for. */
    EdgeChunk(EdgeShape shape, TextOptions options, boolean keepsCells, boolean numbered) {
        this.shape = shape;
        this.keepsCells = keepsCells;
        this.numbered = numbered;
        columns = shape.columns();
        sourceColumns = toArray(columns.source());
        targetColumns = toArray(columns.target());
        lastEnd = Math.max(Collections.max(columns.source()), Collections.max(columns.target()));
        bipartite = shape.has(EdgeShape.Trait.BIPARTITE);
        quotedLabels = shape.has(EdgeShape.Trait.QUOTED_LABELS);
        dropsMissing = shape.has(EdgeShape.Trait.DROPS_MISSING);
        zeroFractions = shape.has(EdgeShape.Trait.ZERO_FRACTIONS);
        numbers = new Numbers(options);
        separator = shape.dialect().separator().character();
        otherSeparator = shape.dialect().separator() == Separator.BLANKS ? (byte) '\t' : separator;
        weighted = columns.weight() >= 0;
        plainLayout = columns.source().equals(List.of(0))
                && columns.target().equals(List.of(1))
                && columns.width() == (weighted ? 3 : 2)
                && !bipartite
                && shape.dictionaryKey() == null
                && !keepsCells;
    }

    private static int[] toArray(List<Integer> numbers) {
        int[] array = new int[numbers.size()];
        for (int at = 0; at < array.length; at++) {
            array[at] = numbers.get(at);
        }
        return array;
    }

    /** Forgets the last chunk, and parses rows until the cells end or one is unfinished. */
    void parse(Cells cells) {
        size = 0;
        tally = new RowTally();
        texts.trim();
        hasTexts = false;
        keptCells.clear();
        numbers.reset();
        boolean more = cells.hasMore();
        while (more) {
            more = ((plainLayout && plainRows(cells)) || anyRow(cells)) && cells.hasMore();
        }
    }

    /** Takes a short run, so that the JIT compiles this whole rather than late, in the middle of a long loop. */
    private boolean plainRows(Cells cells) {
        makeRoom(64);
        byte[] bytes = cells.bytes();
        int at = cells.position();
        int line = cells.linesDone();
        int count = 0;
        while (count < 64) {
            // The zero after the chunk's last line ends the run.
            int next = plainRow(bytes, at);
            if (next < 0) {
                break;
            }
            lines[size++] = line + count++;
            at = next;
        }
        cells.advance(at, count);
        return count > 0;
    }

    private int plainRow(byte[] bytes, int start) {
        int at = readInteger(bytes, start);
        if (at < 0 || (bytes[at] != separator && bytes[at] != otherSeparator)) {
            return -1;
        }
        sources[size] = integer;
        at = readInteger(bytes, at + 1);
        if (at < 0) {
            return -1;
        }
        targets[size] = integer;
        if (weighted) {
            if (bytes[at] != separator && bytes[at] != otherSeparator) {
                return -1;
            }
            at = numbers.scan(bytes, at + 1);
            if (at < 0 || numbers.value() == 0 || !Cells.isLineEnd(bytes[at])) {
                numbers.undoScan();
                return -1;
            }
            weights[size] = numbers.value();
        }
        return bytes[at] == '\n' ? at + 1 : bytes[at] == '\r' ? Cells.afterLineEnd(bytes, at) : -1;
    }

    private int readInteger(byte[] bytes, int start) {
        int at = start;
        long number = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            number = 10 * number + digit;
        }
        integer = number;
        return at == start || at - start > 18 || (bytes[start] == '0' && at - start > 1) ? -1 : at;
    }

    private boolean anyRow(Cells cells) {
        Cells.Kind kind = cells.next();
        if (kind == Cells.Kind.ROW && dropsMissing && lacksEnd(cells)) {
            tally.droppedRows++;
            makeRoom(1);
            sources[size] = MISSING;
            targets[size] = MISSING;
            hasTexts = true;
            lines[size++] = cells.rowLine();
            if (keepsCells) {
                keptCells.add(List.of());
            }
        } else if (kind == Cells.Kind.ROW && !isHeader(cells)) {
            checkWidth(cells);
            makeRoom(1);
            sources[size] = key(cells, sourceColumns, "L:");
            targets[size] = key(cells, targetColumns, "R:");
            weights[size] = sources[size] == MISSING || targets[size] == MISSING ? 1 : weight(cells);
            int direction = columns.direction();
            undirected[size] =
                    direction >= 0 && !cells.isEmpty(direction) && (cells.bytes()[cells.from(direction)] | 0x20) != 'd';
            lines[size++] = cells.rowLine();
            if (keepsCells) {
                keptCells.add(cells.labels());
            }
        } else if (kind == Cells.Kind.COMMENT) {
            tally.comments++;
            if (mayBeRow(cells.rawText())) {
                tally.doubt(cells.rowLine());
            }
        }
        return kind != Cells.Kind.UNFINISHED;
    }

    private boolean lacksEnd(Cells cells) {
        return IntStream.concat(IntStream.of(sourceColumns), IntStream.of(targetColumns))
                .anyMatch(end -> cells.isEmpty(end) || (!cells.isQuoted(end) && Numbers.isMissing(cells.text(end))));
    }

    /** Whether the header comes again, as it does where the parts of a table were joined. */
    private boolean isHeader(Cells cells) {
        List<String> header = shape.headerRow();
        int last = header.size() - 1;
        if (last < 0 || cells.filled() != header.size() || !mayBeName(cells, last, header)) {
            return false;
        }
        List<String> row = new ArrayList<>(cells.labels().subList(0, header.size()));
        row.set(0, row.get(0).replace("\ufeff", "").replace("\"", ""));
        if (row.equals(header)) {
            tally.repeatedHeaders++;
            return true;
        } else if (header.size() > 2 && row.containsAll(header)) {
            throw new BadLine("the header comes again with its columns in another order; give every part the same");
        }
        return false;
    }

    /** Rules out nearly every row without making a text of it. */
    private static boolean mayBeName(Cells cells, int cell, List<String> names) {
        byte first = cells.bytes()[cells.from(cell)];
        int length = cells.to(cell) - cells.from(cell);
        for (String name : names) {
            if (!name.isEmpty()
                    && (first == name.charAt(0) ? length >= name.length() : first < 0 && name.charAt(0) > 127)
                    && name.equals(cells.label(cell))) {
                return true;
            }
        }
        return false;
    }

    private void checkWidth(Cells cells) {
        String plural = shape.dialect().separator().plural();
        if (cells.count() <= lastEnd) {
            throw new BadLine("an edge needs a source and a target, but " + Words.quote(cells.rawText()) + " has "
                    + Words.count(cells.count(), "cell") + " when split at " + plural
                    + "; --separator, --skip and --format choose another reading");
        } else if (cells.filled() > columns.width() && !shape.has(EdgeShape.Trait.RAGGED)) {
            throw new BadLine(Words.quote(cells.rawText()) + " has " + cells.filled() + " cells when split at " + plural
                    + ", but the " + (columns.named() ? "header" : "first row") + " has " + columns.width()
                    + "; quote a label that holds the separator, or see --separator, --skip and --format");
        }
        tally.widestRow = Math.max(tally.widestRow, cells.filled());
    }

    /** Whether a comment is shaped like a row whose first cell starts with the comment's mark. */
    private boolean mayBeRow(String comment) {
        List<String> cells = numbered ? List.of() : shape.dialect().separator().splitComment(comment);
        return !columns.keptRows()
                && cells.size() == columns.width()
                && (!weighted || Numbers.isNumber(cells.get(columns.weight())) || shape.dictionaryKey() != null)
                && ColumnNames.ends(cells) == null
                && !ColumnNames.keys(cells).equals(ColumnNames.keys(columns.names()));
    }

    private long key(Cells cells, int[] ends, String side) {
        int column = ends[0];
        long number = bipartite || ends.length > 1 ? -1 : cells.plainInteger(column);
        if (number >= 0) {
            return number;
        }
        for (int part : ends) {
            if (cells.isEmpty(part)) {
                throw new BadLine("column " + (part + 1) + ", the " + (side.equals("L:") ? "source" : "target")
                        + ", is empty in " + Words.quote(cells.rawText()) + "; --missing drop drops such rows");
            }
        }
        hasTexts = true;
        if (quotedLabels && !cells.isQuoted(column) && cells.text(column).equals("NA")) {
            tally.missingEnds += side.equals("R:") && sources[size] == MISSING ? 0 : 1;
            return MISSING;
        }
        if (zeroFractions && ends.length == 1) {
            String label = Numbers.withoutZeroFraction(cells.label(column));
            long whole = bipartite ? -1 : Numbers.plainInteger(label);
            return whole >= 0 ? whole : ~texts.place(bipartite ? side + label : label);
        }
        tally.labelsLikeComments |= cells.startsLikeComment(column);
        tally.guardedLabels += cells.isGuarded(column) ? 1 : 0;
        if (ends.length == 1) {
            return ~texts.place(cells, column, bipartite ? side : "");
        }
        StringJoiner label = new StringJoiner(":", bipartite ? side : "", "");
        for (int part : ends) {
            label.add(cells.label(part));
        }
        return ~texts.place(label.toString());
    }

    /** The row or column of a matrix that an end stands for. */
    long numberWithin(long key, long side) {
        if (key < 0) {
            throw new BadLine(Words.quote(texts.text((int) ~key)) + " is not the number of a row or column");
        }
        return Cells.checkVertex(key, side);
    }

    private double weight(Cells cells) {
        String key = shape.dictionaryKey();
        if (key != null) {
            Map<String, String> values = PythonDictionary.entries(cells.text(2));
            String text = weighted ? values.remove(key) : null;
            for (Map.Entry<String, String> other : values.entrySet()) {
                if (Numbers.isPlain(other.getValue())) {
                    tally.unusedKey(other.getKey());
                }
            }
            return text == null ? Double.NaN : Weights.parse(text, numbers);
        } else if (!weighted || (cells.isEmpty(columns.weight()) && shape.has(EdgeShape.Trait.OPTIONAL_WEIGHTS))) {
            return 1;
        }
        double weight = numbers.parse(cells, columns.weight());
        return Double.isNaN(weight) || weight == 0 ? Weights.parse(cells.text(columns.weight()), numbers) : weight;
    }

    private void makeRoom(int rows) {
        if (size + rows > lines.length) {
            int capacity = 2 * lines.length;
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            weights = Arrays.copyOf(weights, capacity);
            lines = Arrays.copyOf(lines, capacity);
            undirected = Arrays.copyOf(undirected, capacity);
        }
    }
}
