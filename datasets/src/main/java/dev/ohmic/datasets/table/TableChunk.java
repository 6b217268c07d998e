package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.ParallelText;
import dev.ohmic.datasets.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's parser of a table's rows. A missing cell is NaN. */
final class TableChunk implements ParallelText.Task {
    double[] values = new double[1 << 10];
    int rows;
    final List<String> texts = new ArrayList<>();
    int comments;

    int repeatedHeaders;

    /** The comments that may be rows which start with a cell such as "#N/A". */
    int doubtfulComments;

    int firstDoubtful;

    final Numbers numbers;

    private final TextTable table;
    private final TableColumns sorted;
    private final TableLayout layout;
    private final Missing missing;

    TableChunk(TextTable table, TableLayout layout, TextOptions options, Missing missing) {
        this.table = table;
        this.layout = layout;
        sorted = layout.columns();
        this.missing = missing;
        numbers = new Numbers(options);
    }

    @Override
    public void parse(Cells cells) {
        rows = 0;
        comments = 0;
        doubtfulComments = 0;
        repeatedHeaders = 0;
        texts.clear();
        numbers.reset();
        while (cells.hasMore()) {
            Cells.Kind kind = cells.next();
            if (kind == Cells.Kind.UNFINISHED) {
                return;
            } else if (kind == Cells.Kind.ROW || (kind == Cells.Kind.BLANK && isRowOfGaps(cells))) {
                readRow(cells);
            } else if (kind == Cells.Kind.COMMENT) {
                comments++;
                if (mayBeRow(cells.rawText())) {
                    firstDoubtful = doubtfulComments++ == 0 ? cells.rowLine() : firstDoubtful;
                }
            }
        }
    }

    /** Where gaps are kept and rows go by their place, a line of bare separators is a row. */
    private boolean isRowOfGaps(Cells cells) {
        return missing == Missing.KEEP
                && sorted.texts().length == 0
                && cells.count() > 1
                && cells.count() == sorted.names().size();
    }

    private boolean mayBeRow(String comment) {
        List<String> cells = layout.separator.splitComment(comment);
        return cells.size() == sorted.names().size()
                && ((cells.size() == 1 && comment.indexOf(' ') < 0)
                        || Arrays.stream(sorted.numbers()).anyMatch(column -> Numbers.isNumber(cells.get(column))));
    }

    private void readRow(Cells cells) {
        int width = sorted.names().size();
        if (cells.filled() > width || cells.count() < width) {
            throw new BadLine("this row has " + Words.count(cells.count(), "cell") + " when split at "
                    + layout.separator.plural()
                    + ", but the table has " + Words.count(width, "column") + ": " + Words.quote(cells.rawText())
                    + "; see --separator and --skip");
        }
        int[] columns = sorted.numbers();
        int start = rows * columns.length;
        if (start + columns.length > values.length) {
            values = Arrays.copyOf(values, 2 * (start + columns.length));
        }
        for (int at = 0; at < columns.length; at++) {
            double value = numbers.parse(cells, columns[at]);
            if (!Double.isFinite(value) || layout.percentages.get(columns[at])) {
                if (isHeader(cells, columns[at])) {
                    repeatedHeaders++;
                    return;
                }
                value = unusual(cells, columns[at]);
            }
            values[start + at] = value;
        }
        for (int column : sorted.texts()) {
            texts.add(cells.label(column));
        }
        rows++;
    }

    private boolean isHeader(Cells cells, int column) {
        List<String> header = layout.headerRow;
        return cells.filled() == header.size()
                && column < header.size()
                && cells.label(column).equals(header.get(column))
                && cells.labels().subList(0, header.size()).equals(header);
    }

    /** A truth value, a percentage or a missing cell. */
    private double unusual(Cells cells, int column) {
        String text = cells.text(column);
        String percentage = layout.percentages.get(column) ? Numbers.beforePercent(text) : null;
        double value = percentage != null
                ? numbers.parse(percentage)
                : layout.truths.get(column) ? Numbers.truth(text) : Double.NaN;
        if (Double.isFinite(value)) {
            return percentage == null
                    ? value
                    : BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
        } else if (layout.percentages.get(column) && Numbers.isNumber(text)) {
            throw new BadLine(Words.quote(text) + " in column " + Words.quote(sorted.name(column))
                    + " has no percent sign, though the cells above it do");
        }
        if (!Numbers.isMissing(text)) {
            throw new BadLine(
                    Words.quote(text) + " in column " + Words.quote(sorted.name(column)) + " is not a finite number; "
                            + (layout.hasHeader ? "" : "--header takes the first row as names, and ")
                            + "--columns chooses other columns");
        }
        if (missing == Missing.ERROR) {
            throw sorted.missingCell(column);
        }
        return Double.NaN;
    }

    @Override
    public void commit(long firstLine) {
        table.commit(this, firstLine);
    }
}
