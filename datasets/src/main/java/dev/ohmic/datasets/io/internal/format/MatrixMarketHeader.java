package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.Signatures;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Entities;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** The banner, comments and size line of a Matrix Market file. */
public final class MatrixMarketHeader implements Serializable {
    private static final long serialVersionUID = 1;

    /** Starts the comments in which our writer keeps labels. */
    public static final String LABEL_COMMENT = "% ohmic-label ";

    public boolean array;
    public boolean pattern;
    public boolean symmetric;
    public boolean skew;
    public long rows;
    public long columns;
    public long entries;
    boolean hasBanner;
    private boolean sizesInComment;
    public final List<String> labels = new ArrayList<>();

    private MatrixMarketHeader() {}

    /** Reads up to and including the size line, which some files have in their last comment. */
    public static MatrixMarketHeader read(Records records) throws IOException {
        MatrixMarketHeader header = new MatrixMarketHeader();
        Cells cells = records.cells();
        String comment = "";
        for (Cells.Kind kind = records.next(); kind != Cells.Kind.ROW; kind = records.next()) {
            if (kind == null) {
                throw new BadLine("the Matrix Market file ends before its size line");
            }
            String line = cells.rawText();
            comment = kind == Cells.Kind.COMMENT ? line : comment;
            if (records.comments() == 1 && Signatures.isMatrixMarket(line)) {
                header.readBanner(line);
            } else if (line.startsWith(LABEL_COMMENT)) {
                header.labels.add(
                        Entities.decode(line.substring(LABEL_COMMENT.length()).strip()));
            }
        }
        List<String> sizes = List.of(comment.replace('%', ' ').strip().split("\\s+", -1));
        if (header.isSizeLine(sizes, cells)) {
            header.sizesInComment = true;
            header.readSizes(sizes);
            records.repeatRow();
        } else if (cells.filled() != (header.array ? 2 : 3)) {
            throw new BadLine("the size line must give rows, columns" + (header.array ? "" : " and entries") + ", not "
                    + Words.quote(cells.rawText()) + "; if there is none, --format edges reads the entries");
        } else {
            header.readSizes(IntStream.range(0, cells.filled())
                    .mapToObj(cell -> Long.toString(cells.count(cell, "a size")))
                    .toList());
        }
        return header;
    }

    private void readBanner(String line) {
        hasBanner = true;
        List<String> words = List.of(line.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        for (String word : words.subList(1, words.size())) {
            switch (word) {
                case "matrix", "coordinate", "real", "double", "integer", "unsigned-integer", "general" -> {}
                case "array" -> array = true;
                case "pattern" -> pattern = true;
                case "symmetric", "hermitian" -> symmetric = true;
                case "skew-symmetric" -> skew = true;
                default ->
                    throw new BadLine("only real, integer and pattern matrices can be read, not " + Words.quote(word));
            }
        }
    }

    /** Whether a comment's words are the sizes, and the first row an entry within them. */
    private boolean isSizeLine(List<String> words, Cells row) {
        if (array || words.size() != 3 || words.stream().anyMatch(word -> Numbers.plainInteger(word) < 0)) {
            return false;
        }
        long height = Long.parseLong(words.get(0));
        long width = Long.parseLong(words.get(1));
        boolean entry = row.filled() != 3 || row.plainInteger(2) < 0;
        return row.plainInteger(0) <= height
                && row.plainInteger(1) <= width
                && (entry || row.plainInteger(0) < height || row.plainInteger(1) < width);
    }

    private void readSizes(List<String> sizes) {
        rows = Long.parseLong(sizes.get(0));
        columns = Long.parseLong(sizes.get(1));
        if (Math.max(rows, columns) > LabelIndex.MAX_VERTICES) {
            throw new BadLine(
                    "a matrix may have at most " + Words.number(LabelIndex.MAX_VERTICES) + " rows or columns");
        }
        if ((symmetric || skew) && rows != columns) {
            throw new BadLine("a symmetric matrix must be square, not " + rows + " x " + columns);
        }
        entries = !array
                ? Long.parseLong(sizes.get(2))
                : symmetric ? rows * (rows + 1) / 2 : skew ? rows * (rows - 1) / 2 : rows * columns;
    }

    /** Whether the comments give each row of a square matrix a label of its own. */
    public boolean hasLabels() {
        return rows > 0 && rows == columns && labels.size() == rows && new HashSet<>(labels).size() == rows;
    }

    /** The label of each vertex by its number from 1, where the columns of a bipartite matrix follow its rows. */
    public LongFunction<String> names(boolean bipartite) {
        if (bipartite) {
            return number -> number <= rows ? "L:" + number : "R:" + (number - rows);
        }
        return hasLabels() ? number -> labels.get((int) number - 1) : Long::toString;
    }

    public void remark(boolean bipartite, Remarks remarks) {
        if (bipartite) {
            remarks.notes.add("bipartite: rows have the prefix L: and columns R:");
        }
        if (sizesInComment) {
            remarks.evidence.add("the size line in the last comment: the first row is an entry within those sizes");
        }
        if (skew) {
            remarks.warnings.add("the matrix is skew-symmetric; did not use the negatives that its entries imply");
        }
    }

    /** Files without a banner, and some that say "pattern", show their kind only in their entries. */
    public EdgeShape entryShape(TextSource source, ReadSettings settings, Remarks remarks) throws IOException {
        List<Preview.Row> first = Preview.of(source, Separator.BLANKS).rows();
        int width = pattern ? 2 : 3;
        if (!first.isEmpty() && first.get(0).width() == 5 - width && (pattern || !hasBanner)) {
            width = 5 - width;
            if (pattern) {
                remarks.warnings.add(
                        "the banner says 'pattern', but the entries have values; --unweighted ignores them");
            }
        }
        return EdgeShape.ofEntries(width, width == 3 && !settings.unweighted);
    }

    public void checkCount(long found) {
        if (found != entries) {
            throw new BadLine("the size line declares " + Words.number(entries) + " entries, but the file has "
                    + Words.number(found) + (found < entries ? "; it seems cut short" : ""));
        }
    }

    /** Takes an entry, with its row and column counted from 0. */
    public interface Entries {
        void add(int row, int column, double value);
    }

    /** Reads the stored entries on one thread, leaving out those that symmetry implies. */
    public void readEntries(Records records, Numbers numbers, Entries sink) throws IOException {
        Cells cells = records.cells();
        long found = 0;
        int column = 0;
        int row = skew ? 1 : 0;
        while (records.nextRow()) {
            if (!array) {
                if (cells.filled() != (pattern ? 2 : 3)) {
                    throw new BadLine("an entry needs a row, a column" + (pattern ? " and no more" : " and a value")
                            + ", not " + Words.quote(cells.rawText()));
                }
                sink.add(
                        (int) cells.vertex(0, rows) - 1,
                        (int) cells.vertex(1, columns) - 1,
                        pattern ? 1 : value(cells, 2, numbers));
                found++;
            }
            for (int cell = 0; array && cell < cells.filled(); cell++) {
                if (found++ < entries) {
                    sink.add(row, column, value(cells, cell, numbers));
                }
                if (++row == rows) {
                    column++;
                    row = symmetric ? column : skew ? column + 1 : 0;
                }
            }
        }
        checkCount(found);
    }

    private static double value(Cells cells, int cell, Numbers numbers) {
        double value = cells.text(cell).indexOf(',') >= 0 ? Double.NaN : numbers.parse(cells, cell);
        value = Double.isNaN(value) && cells.text(cell).indexOf(',') < 0 ? numbers.parseValue(cells.text(cell)) : value;
        if (!Double.isFinite(value)) {
            throw new BadLine("the entry " + Words.quote(cells.text(cell)) + " is not a finite number");
        }
        return value;
    }
}
