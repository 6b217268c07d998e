package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.Sample;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.ParallelText;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;

/** Reads lines of a source, a target and maybe a weight, in parallel: an edge list, or a matrix's entries. */
final class EdgeRows {
    private final TextSource source;
    private final EdgeShape shape;
    private final RowCollector rows;
    private final Findings findings;
    private final LabelIndex index;
    private final boolean weighted;
    private final Numbers marks;
    private final RowTally tally = new RowTally();

    /** The sides of a matrix, whose entries are numbered from 1; -1 for an edge list. */
    private long matrixRows = -1;

    private long matrixColumns = -1;

    /** Added to a column's number where rows and columns are different vertices. */
    private long columnOffset;

    private int current;
    private long withoutWeight;
    private boolean allTimes = true;
    private boolean firstPairRecurs;

    EdgeRows(TextSource source, EdgeShape shape, RowCollector rows) {
        this.source = source;
        this.shape = shape;
        this.rows = rows;
        findings = rows.findings();
        index = rows.index();
        weighted = shape.columns().weight() >= 0;
        marks = new Numbers(source.options());
    }

    /** Takes the ends for the numbers of a matrix's rows and columns. */
    EdgeRows within(long rowCount, long columnCount, long offset) {
        matrixRows = rowCount;
        matrixColumns = columnCount;
        columnOffset = offset;
        return this;
    }

    void read() throws IOException {
        ParallelText.read(source, shape.dialect(), rows.settings().execution, Worker::new);
        marks.settle(source, shape.dialect().separator(), findings.notes, findings.warnings);
        findings.weighted = weighted && withoutWeight == 0;
        findings.commentLines += tally.comments;
        findings.widestRow = tally.widestRow;
        tally.report(shape, findings.weighted, rows.settings(), findings.remarks);
    }

    private final class Worker implements ParallelText.Task {
        private final EdgeChunk chunk = new EdgeChunk(shape, source.options(), rows.wantsCells(), matrixRows >= 0);

        @Override
        public void parse(Cells cells) {
            chunk.parse(cells);
        }

        @Override
        public void commit(long firstLine) {
            commitChunk(chunk, firstLine);
        }
    }

    private void commitChunk(EdgeChunk chunk, long firstLine) {
        marks.absorb(chunk.numbers, firstLine);
        tally.add(chunk.tally, firstLine);
        boolean plain = !chunk.hasTexts
                && shape.dictionaryKey() == null
                && shape.columns().direction() < 0
                && !rows.wantsCells();
        try {
            for (int from = 0; from < chunk.size; from += 64) {
                if (plain) {
                    commitIntegers(chunk, from, Math.min(chunk.size, from + 64));
                } else {
                    commitAny(chunk, from, Math.min(chunk.size, from + 64));
                }
            }
        } catch (BadLine fault) {
            throw source.errorAt(firstLine + chunk.lines[current], fault.reason());
        }
        for (int row = 0; row < chunk.size && allTimes; row++) {
            allTimes = Sample.isUnixTime(chunk.weights[row]);
        }
    }

    private void commitIntegers(EdgeChunk chunk, int from, int to) {
        for (int row = from; row < to; row++) {
            current = row;
            int u = id(chunk, chunk.sources[row], matrixRows, 0);
            int v = id(chunk, chunk.targets[row], matrixColumns, columnOffset);
            if (weighted) {
                rows.add(u, v, chunk.weights[row]);
            } else {
                rows.add(u, v);
            }
        }
    }

    private void commitAny(EdgeChunk chunk, int from, int to) {
        for (int row = from; row < to; row++) {
            current = row;
            int u = id(chunk, chunk.sources[row], matrixRows, 0);
            int v = id(chunk, chunk.targets[row], matrixColumns, columnOffset);
            if (u < 0 || v < 0) {
                findings.rows++;
                continue;
            }
            firstPairRecurs |= (u < 2) != (v < 2);
            if (rows.wantsCells()) {
                rows.cells(chunk.keptCells.get(row));
            }
            if (shape.columns().direction() >= 0) {
                rows.undirected(chunk.undirected[row]);
                findings.declaresArcs |= !chunk.undirected[row];
            }
            add(u, v, chunk.weights[row]);
        }
    }

    private void add(int u, int v, double weight) {
        if (shape.dictionaryKey() != null && weighted && withoutWeight != (Double.isNaN(weight) ? findings.rows : 0)) {
            throw Weights.onlySome(String.valueOf(shape.dictionaryKey()));
        }
        if (weighted && !Double.isNaN(weight)) {
            rows.add(u, v, weight);
        } else {
            withoutWeight += weighted ? 1 : 0;
            rows.add(u, v);
        }
    }

    /** The id of an end, or -1 if it is missing. */
    private int id(EdgeChunk chunk, long key, long side, long offset) {
        if (side >= 0) {
            return index.id(chunk.numberWithin(key, side) + offset);
        }
        return key >= 0 ? index.id(key) : key == EdgeChunk.MISSING ? -1 : chunk.texts.id((int) ~key, index);
    }

    /** Whether every weight could be a moment since 1970, in seconds or milliseconds. */
    boolean weightsLookLikeTimes() {
        return findings.weighted && findings.rows > 0 && allTimes;
    }

    /** Whether either label of the first row is joined to a third. Rows of integers alone are not looked at. */
    boolean firstPairRecurs() {
        return firstPairRecurs;
    }
}
