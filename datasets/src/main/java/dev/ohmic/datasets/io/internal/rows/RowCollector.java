package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.Negatives;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Duplicates;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the rows of any format in the order of the file, applies the rules for weights and loops, and keeps them. */
public final class RowCollector implements Closeable {
    /** Hears the rows in place of their being kept, when a file is read again. */
    public interface Listener {
        /**
         * A row that has both ends, which may be one vertex. Its weight is 0 or negative if that left it out of the graph.
         * Its number counts all rows from 1. Cells come from edge lists only.
         */
        void row(int source, int target, double weight, long number, List<String> cells);
    }

    private final ReadSettings settings;
    private final Findings findings;
    private final LabelIndex index;
    private final @Nullable Listener listener;
    private final boolean watched;
    private final BlockList rows = new BlockList(Block.CAPACITY, null);
    private @Nullable TemporaryFile file;
    private LongIntMap pairsSeen = new LongIntMap();
    private List<String> cells = List.of();
    private long kept;
    private boolean undirected;

    /** The rows that had been kept when {@link #undirected} last changed. */
    private long counted;

    /** Whether rows take the slow path, on which their ends are changed. */
    private boolean recast;

    public RowCollector(ReadSettings settings, Findings findings, @Nullable Listener listener) {
        this.settings = settings;
        this.findings = findings;
        this.listener = listener;
        index = new LabelIndex(settings.vertices);
        watched = listener != null || settings.duplicates == Duplicates.ERROR;
        recast = settings.directed;
    }

    public ReadSettings settings() {
        return settings;
    }

    public Findings findings() {
        return findings;
    }

    public LabelIndex index() {
        return index;
    }

    public boolean wantsCells() {
        return listener != null;
    }

    /** The cells of the row that comes next. */
    public void cells(List<String> next) {
        cells = next;
    }

    public boolean isSpilled() {
        return file != null;
    }

    /** Says whether the file declares the rows that follow to be undirected, so that the order of their ends is void. */
    public void undirected(boolean next) {
        if (next != undirected) {
            countRows();
            if (undirected && findings.arcRows == 0 && !settings.directed) {
                rows.orient();
            }
            undirected = next;
            recast = settings.directed || (next && findings.arcRows > 0);
        }
    }

    private void countRows() {
        if (undirected) {
            findings.undirectedRows += kept - counted;
        } else {
            findings.arcRows += kept - counted;
        }
        counted = kept;
    }

    /** Counts rows that were left out because each mirrors a kept one, weight and all. */
    public void countMirrors(long count) {
        findings.rows += count;
        findings.mergedRows += count;
        findings.mirroredPairs += count;
    }

    /** Adds a row of a file that has no weights. */
    public void add(int source, int target) {
        findings.rows++;
        keep(source, target, 1);
    }

    /** Adds a row with its weight as the file gives it. */
    public void add(int source, int target, double weight) {
        findings.rows++;
        if (weight > 0 && weight < Double.POSITIVE_INFINITY && !settings.resistances) {
            keep(source, target, weight);
        } else {
            addUnusual(source, target, weight);
        }
    }

    private void addUnusual(int source, int target, double weight) {
        if (!Double.isFinite(weight)) {
            throw new BadLine(
                    "the weight is " + (Double.isNaN(weight) ? "NaN" : "infinite, or too large for a double"));
        }
        if (weight < 0) {
            if (settings.negatives == Negatives.ERROR) {
                throw new BadLine("the weight " + Decimals.shortest(weight) + " is negative; "
                        + (findings.loops > 0
                                ? "this looks like a Laplacian: --negative abs reads its graph, and solve --sddm takes"
                                        + " the matrix itself, as Matrix Market"
                                : "--negative drop leaves such edges out, and --negative abs takes their size"));
            }
            findings.negativeWeights++;
            if (settings.negatives == Negatives.DROP) {
                leaveOut(source, target, settings.resistances ? 1 / weight : weight);
                return;
            }
        }
        double conductance = settings.resistances ? 1 / Math.abs(weight) : Math.abs(weight);
        boolean loop = source == target && !settings.directed;
        if (!loop && conductance == Double.POSITIVE_INFINITY) {
            throw new BadLine("a resistance of " + Decimals.shortest(weight)
                    + " is an infinite conductance; give its two ends one label, or drop the row");
        }
        if (!loop && conductance == 0) {
            findings.zeroWeights++;
            leaveOut(source, target, 0);
        } else {
            keep(source, target, conductance);
        }
    }

    /** A row that is no part of the graph is still one of the file's. */
    private void leaveOut(int source, int target, double weight) {
        if (listener != null) {
            keep(source, target, weight);
        }
    }

    private void keep(int source, int target, double weight) {
        if (!recast) {
            store(source, target, weight);
        } else if (settings.directed) {
            keepArcs(source, target, weight);
        } else if (listener == null) {
            // Among arcs, undirected rows all run one way, so that their repeats add and are never taken for mirrors.
            store(Math.min(source, target), Math.max(source, target), weight);
        } else {
            store(source, target, weight);
        }
    }

    /** An undirected row is an arc each way. */
    private void keepArcs(int source, int target, double weight) {
        store(2 * source, 2 * target + 1, weight);
        if (undirected && source != target) {
            EdgeColumns columns = findings.columns;
            if (!cells.isEmpty() && columns != null) {
                cells = new ArrayList<>(cells);
                for (int part = 0;
                        part
                                < Math.min(
                                        columns.source().size(),
                                        columns.target().size());
                        part++) {
                    Collections.swap(
                            cells, columns.source().get(part), columns.target().get(part));
                }
            }
            store(2 * target, 2 * source + 1, weight);
        }
    }

    private void store(int source, int target, double weight) {
        if (source == target && listener == null) {
            findings.loops++;
        } else if (!watched || watch(source, target, weight)) {
            if (kept++ == settings.edgeBudget) {
                spill();
            }
            rows.add(source, target, weight);
        }
    }

    /** Returns whether the row is to be stored. */
    private boolean watch(int source, int target, double weight) {
        if (listener != null) {
            listener.row(source, target, weight, findings.rows, cells);
            return false;
        }
        // This names the line. Past the budget it is left to the merge, which can name only the pair.
        long pair = (long) Math.min(source, target) << 32 | Math.max(source, target);
        if (file == null && kept < 1 << 22 && pairsSeen.putIfAbsent(pair, 0) >= 0) {
            int copies = settings.directed ? 2 : 1;
            throw repeated(index.label(source / copies), index.label(target / copies));
        }
        return true;
    }

    static BadLine repeated(String source, String target) {
        return new BadLine("the pair " + Words.quote(source) + ", " + Words.quote(target)
                + " is listed more than once; --duplicates sum, max, mean or first merges such rows");
    }

    private void spill() {
        pairsSeen = new LongIntMap();
        file = new TemporaryFile(settings.temporaryFolder);
        rows.spill(file);
    }

    /** Adds the numbered vertices that a file declares, so that those in no row are there too. */
    public void declare(long first, long count, long linesOfEvidence) {
        requireBelievable(count, "vertex", linesOfEvidence);
        for (long number = first; number < first + count; number++) {
            index.id(number);
        }
    }

    /** Numbers the vertices and merges the rows. */
    public MergedEdges merge() {
        countRows();
        LabelIndex.Numbering numbering = index.number();
        if (settings.directed) {
            findings.copied = numbering.labels();
            numbering = numbering.ofCopies();
        }
        findings.vertexOfId = numbering.vertexOfId();
        MergedEdges edges = new RowMerger(settings, findings, numbering, rule()).merge(rows.finish(), file);
        file = null;
        findings.mergedRows += kept - edges.edgeCount();
        if (settings.duplicates == Duplicates.AUTO && !settings.directed && settings.vertices == null) {
            DirectionWarnings.add(findings, edges.edgeCount());
        }
        return settings.minWeight > 0 ? edges.withoutLighterThan(settings.minWeight, findings) : edges;
    }

    private Duplicates rule() {
        if (findings.columns != null && findings.columns.keptRows() && settings.original != null) {
            return settings.original.settledRule;
        } else if (settings.duplicates != Duplicates.AUTO) {
            return settings.duplicates;
        } else if (!findings.weighted) {
            return Duplicates.FIRST;
        }
        return findings.undirectedRows > 0 && findings.arcRows == 0 ? Duplicates.SUM : Duplicates.AUTO;
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    /** Refuses a declared size that the file's own length does not bear out, before anything is allocated for it. */
    public static void requireBelievable(long count, String noun, long linesOfEvidence) {
        if (count > 1_000_000 + 20 * linesOfEvidence) {
            throw new BadLine("the file declares " + Words.count(count, noun) + " but has only "
                    + Words.count(linesOfEvidence, "line")
                    + " of data; the limit is a million, and 20 more for each line");
        }
    }
}
