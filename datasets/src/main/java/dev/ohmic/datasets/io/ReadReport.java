package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Duplicates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a graph file was read, with a count of everything that was merged or dropped. */
public final class ReadReport {
    private final Findings findings;
    private final List<String> notes = new ArrayList<>();

    ReadReport(Findings findings, ReadSettings settings) {
        this.findings = findings;
        if (findings.mergedRows > 0) {
            notes.add("merged " + Words.count(findings.mergedRows, "repeated row") + ": " + mergeRule(settings));
        }
        note(findings.loops, "dropped ", "loop");
        note(findings.zeroWeights, "dropped ", "zero weight");
        note(
                findings.negativeWeights,
                settings.negatives == Negatives.DROP ? "dropped " : "took the size of ",
                "negative weight");
        if (findings.lightEdges > 0) {
            notes.add("dropped " + Words.count(findings.lightEdges, "edge") + " lighter than "
                    + Decimals.shortest(settings.minWeight) + ", of total weight "
                    + String.format(Locale.ROOT, "%.3g", findings.lightWeight));
        }
        if (settings.directed) {
            notes.add("directed: each arc joins its source's out-copy to its target's in-copy");
        }
        if (settings.resistances && findings.weighted && findings.raster == null) {
            notes.add("the weights are resistances, and were inverted");
        }
        notes.addAll(findings.notes);
        note(findings.commentLines, "skipped ", "comment line");
        note(settings.text.skipLines(), "skipped the first ", "line");
    }

    private void note(long count, String verb, String noun) {
        if (count > 0) {
            notes.add(verb + Words.count(count, noun));
        }
    }

    private String mergeRule(ReadSettings settings) {
        String mirrored = Words.count(findings.mirroredPairs, "pair") + " listed both ways";
        if (settings.duplicates == Duplicates.AUTO && !findings.weighted) {
            return "each pair is one edge" + (findings.mirroredPairs > 0 ? " (" + mirrored + ")" : "");
        }
        return switch (findings.settledRule) {
            case AUTO ->
                findings.mirroredPairs == 0
                        ? "their weights add"
                        : mirrored + " with equal weights, taken once"
                                + (findings.mergedRows > findings.mirroredPairs
                                        ? "; repeats in one direction add"
                                        : "");
            case SUM -> "their weights add" + (findings.mirroredPairs > 0 ? " (" + mirrored + ")" : "");
            case MAX -> "the largest weight stands";
            case MEAN -> "their mean stands";
            case FIRST, ERROR -> "the first stands";
        };
    }

    Findings findings() {
        return findings;
    }

    public GraphFormat format() {
        return findings.format;
    }

    /** One of "none", "gzip", "bzip2", "xz", "zstd", "zip" and "tar": the outermost. */
    public String compression() {
        return findings.compression;
    }

    public String encoding() {
        return findings.encoding;
    }

    /** What stands between the cells of an edge list or a table: "tabs", "commas", "semicolons", "bars" or "blanks". */
    public Optional<String> separator() {
        return Optional.ofNullable(findings.separator).map(Separator::plural);
    }

    public boolean hasHeader() {
        return findings.header;
    }

    /** In an edge list, the name of the sources' column, or without a header its number from 1. Several have commas between them. */
    public Optional<String> sourceColumn() {
        return Optional.ofNullable(findings.columns).map(columns -> columns.label(columns.source()));
    }

    /** In an edge list, the name or number of the targets' column. */
    public Optional<String> targetColumn() {
        return Optional.ofNullable(findings.columns).map(columns -> columns.label(columns.target()));
    }

    /** In an edge list with weights, the name or number of their column. */
    public Optional<String> weightColumn() {
        return Optional.ofNullable(findings.columns)
                .filter(columns -> columns.weight() >= 0)
                .map(columns -> columns.label(List.of(columns.weight())));
    }

    /** The full path of the file that was read in an archive, or the name of the array, or both with a slash between. */
    public Optional<String> member() {
        return Optional.ofNullable(findings.member);
    }

    /** The rows of data: lines of an edge list, entries of a matrix, or edges of other formats. */
    public long rows() {
        return findings.rows;
    }

    public long loops() {
        return findings.loops;
    }

    public long zeroWeights() {
        return findings.zeroWeights;
    }

    /** The negative weights that were dropped or made positive. */
    public long negativeWeights() {
        return findings.negativeWeights;
    }

    /** The merged edges that {@link GraphReader#minWeight} dropped. */
    public long lightEdges() {
        return findings.lightEdges;
    }

    /** The rows that were merged into an earlier row's edge. */
    public long mergedRows() {
        return findings.mergedRows;
    }

    /** Whether each edge weighs the sum of its rows, as it does unless repeats were merged by another rule. */
    public boolean rowsAddUp() {
        return findings.mergedRows == 0
                || findings.settledRule == Duplicates.SUM
                || (findings.settledRule == Duplicates.AUTO && findings.mirroredPairs == 0);
    }

    /** The pairs listed in both directions. */
    public long mirroredPairs() {
        return findings.mirroredPairs;
    }

    /** The format and columns in words, such as "CSV (commas, gzip): source 'from', target 'to', no weights". */
    public String description() {
        List<String> details = new ArrayList<>();
        separator().ifPresent(details::add);
        if (!findings.encoding.equals("UTF-8")) {
            details.add(findings.encoding);
        }
        if (!findings.compression.equals("none")) {
            details.add(findings.compression);
        }
        String format = format().phrase() + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
        if (findings.member != null) {
            format += " from " + Words.paths(List.of(findings.member));
        }
        return findings.columns != null
                ? format + ": " + findings.columns.description()
                : format + (findings.weighted ? ", with weights" : ", without weights");
    }

    /** Each choice that was made about the file's layout, with the reason for it. */
    public List<String> evidence() {
        return List.copyOf(findings.remarks.evidence);
    }

    /** All that was merged, dropped or skipped, a phrase each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** All that went unused, and signs that the file may mean something else, each with the option that would say so. */
    public List<String> warnings() {
        return List.copyOf(findings.warnings);
    }

    @Override
    public String toString() {
        return "ReadReport[" + description() + ", " + rows() + " rows, warnings " + warnings() + "]";
    }
}
