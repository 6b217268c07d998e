package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.Negatives;
import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.ColumnScan;
import dev.ohmic.datasets.io.internal.array.Npy;
import dev.ohmic.datasets.io.internal.array.SparseMatrix;
import dev.ohmic.datasets.io.internal.array.SummedEntries;
import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Duplicates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a binary matrix as a graph: a square one joins row i to row j, and any other is bipartite. */
final class MatrixEdges {
    /** Short, so that the JIT compiles a run whole rather than late, in the middle of a long loop. */
    private static final int RUN = 256;

    private final RowCollector rows;
    private final Findings findings;
    private final LabelIndex index;
    private final long height;
    private final long width;
    private final int origin;

    /** Added to a column's number where rows and columns are different vertices. */
    private final long offset;

    /** The sum of the hashes of the entries above the diagonal, less that of those below. */
    private long imbalance;

    private long below;

    /** Takes the label of the first row. */
    MatrixEdges(RowCollector rows, long height, long width, int origin) {
        this.rows = rows;
        this.height = height;
        this.width = width;
        this.origin = origin;
        findings = rows.findings();
        index = rows.index();
        findings.bipartite = height != width || rows.settings().bipartite;
        offset = findings.bipartite ? height : 0;
        findings.remarks.evidence.add("a matrix of weights, with vertices counted from " + origin + ": it is "
                + Words.number(height) + " x " + Words.number(width));
        if (findings.bipartite) {
            index.nameNumbers(number -> number < origin + height ? "L:" + number : "R:" + (number - height));
            findings.notes.add("bipartite: rows have the prefix L: and columns R:");
        }
    }

    void name(Column labels) throws IOException {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        ColumnScan.run(List.of(labels), height, rows.settings().execution, (batches, count) -> {
            for (int at = 0; at < count; at++) {
                String label = batches[0].text(at);
                if (label.isEmpty() || !seen.add(label)) {
                    throw new BadLine("the labels in " + Words.quote(Npy.LABELS) + " must differ, and not be empty");
                }
                names.add(label);
            }
        });
        index.nameNumbers(number -> names.get((int) (number - origin)));
    }

    /**
     * Most matrices are symmetric, and then their upper triangle is the graph, often in order already. So the lower is only
     * hashed, and is read in a second pass if it turns out to be no mirror image.
     */
    void read(SparseMatrix matrix) throws IOException {
        ReadSettings settings = rows.settings();
        findings.weighted = !settings.unweighted && matrix.kind() != Column.Kind.TRUTH;
        boolean lowerWaits = !findings.bipartite && !settings.directed && settings.duplicates == Duplicates.AUTO;
        if (lowerWaits && rows.wantsCells()) {
            numberAsOnFirstReading(matrix);
        }
        boolean mayMirror = lowerWaits && !rows.wantsCells();
        long entries = scan(matrix, (row, column, values, count) -> {
            for (int from = 0; from < count; from += RUN) {
                addRun(row, column, values, from, Math.min(count, from + RUN), mayMirror);
            }
        });
        if (imbalance == 0) {
            rows.countMirrors(below);
        } else {
            scan(matrix, (row, column, values, count) -> {
                for (int at = 0; at < count; at++) {
                    if (row[at] > column[at] && isOrdinary(values.number(at))) {
                        add(row[at], column[at], values.number(at));
                    }
                }
            });
        }
        rows.declare(origin, offset + width, entries);
    }

    /** Ids go by first appearance, and a second reading must give those of the first, in which the lower triangle came last. */
    private void numberAsOnFirstReading(SparseMatrix matrix) throws IOException {
        scan(matrix, (row, column, values, count) -> {
            for (int at = 0; at < count; at++) {
                if (row[at] <= column[at] || !isOrdinary(values.number(at))) {
                    index.id(origin + row[at]);
                    index.id(origin + column[at]);
                }
            }
        });
    }

    /** Values at one place are one entry. By default they add up anyway, as repeated rows do, which takes no sorting. */
    private long scan(SparseMatrix matrix, SparseMatrix.Entries entries) throws IOException {
        ReadSettings settings = rows.settings();
        return settings.duplicates == Duplicates.AUTO && settings.negatives == Negatives.ERROR && !settings.resistances
                ? matrix.scan(settings.execution, entries)
                : SummedEntries.scan(matrix, settings.execution, entries);
    }

    private static boolean isOrdinary(double weight) {
        return weight >= Double.MIN_NORMAL && weight <= Double.MAX_VALUE;
    }

    private void addRun(long[] row, long[] column, Batch values, int from, int to, boolean mayMirror) {
        for (int at = from; at < to; at++) {
            double weight = values.number(at);
            if (mayMirror && isOrdinary(weight) && row[at] > column[at]) {
                imbalance -= hash(column[at], row[at], weight);
                below++;
            } else {
                imbalance +=
                        mayMirror && isOrdinary(weight) && row[at] < column[at] ? hash(row[at], column[at], weight) : 0;
                add(row[at], column[at], weight);
            }
        }
    }

    private static long hash(long low, long high, double weight) {
        return mix(mix(low << 32 | high) + Double.doubleToRawLongBits(weight));
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long bits) {
        long mixed = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    private void add(long row, long column, double weight) {
        try {
            int source = index.id(origin + row);
            int target = index.id(origin + offset + column);
            if (findings.weighted || weight == 0 || Double.isNaN(weight)) {
                rows.add(source, target, weight);
            } else {
                rows.add(source, target);
            }
        } catch (BadLine fault) {
            throw new BadLine("row " + (origin + row) + ", column " + (origin + column) + ": " + fault.reason());
        }
    }

    void read(Variable.Dense matrix) throws IOException {
        if (!matrix.values().kind().isNumeric()) {
            throw new BadLine("a matrix of weights must hold numbers");
        }
        findings.weighted = !rows.settings().unweighted && matrix.values().kind() != Column.Kind.TRUTH;
        long side = matrix.byColumn() ? height : width;
        long[] next = {0, 0};
        ColumnScan.run(
                List.of(matrix.values()), matrix.values().size(), rows.settings().execution, (batches, count) -> {
                    for (int at = 0; at < count; at++) {
                        addCell(
                                next[matrix.byColumn() ? 1 : 0],
                                next[matrix.byColumn() ? 0 : 1],
                                batches[0].number(at));
                        if (++next[1] == side) {
                            next[0]++;
                            next[1] = 0;
                        }
                    }
                });
        rows.declare(origin, offset + width, matrix.values().size());
    }

    /** A zero is no edge, and the diagonal may hold anything. */
    private void addCell(long row, long column, double weight) {
        if (weight != 0 && (Double.isFinite(weight) || row != column || findings.bipartite)) {
            add(row, column, weight);
        }
    }
}
