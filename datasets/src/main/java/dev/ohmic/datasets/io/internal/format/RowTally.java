package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.LinkedHashSet;
import java.util.Set;

/** Counts what an edge list holds besides plain rows, for a chunk or for a whole file. */
final class RowTally {
    private static final int MOST_KEYS = 100;

    long comments;
    long guardedLabels;
    long repeatedHeaders;
    long missingEnds;
    long droppedRows;
    int widestRow;
    boolean labelsLikeComments;
    private long doubtfulComments;
    private long firstDoubtful;
    private final Set<String> unusedKeys = new LinkedHashSet<>();

    /** Notes a comment that may be a row with a label such as "#tag". */
    void doubt(long line) {
        firstDoubtful = doubtfulComments++ == 0 ? line : firstDoubtful;
    }

    void unusedKey(String key) {
        if (unusedKeys.size() < MOST_KEYS) {
            unusedKeys.add(key);
        }
    }

    /** Adds the counts of a chunk that starts on the given line. */
    void add(RowTally chunk, long firstLine) {
        comments += chunk.comments;
        guardedLabels += chunk.guardedLabels;
        repeatedHeaders += chunk.repeatedHeaders;
        missingEnds += chunk.missingEnds;
        droppedRows += chunk.droppedRows;
        labelsLikeComments |= chunk.labelsLikeComments;
        widestRow = Math.max(widestRow, chunk.widestRow);
        firstDoubtful = doubtfulComments == 0 ? firstLine + chunk.firstDoubtful : firstDoubtful;
        doubtfulComments += chunk.doubtfulComments;
        for (String key : chunk.unusedKeys) {
            unusedKey(key);
        }
    }

    static void noteDropped(long rows, Remarks remarks) {
        if (rows > 0) {
            remarks.notes.add("dropped " + Words.count(rows, "row") + " with a missing end");
        }
    }

    void report(EdgeShape shape, boolean weighted, ReadSettings settings, Remarks remarks) {
        if (guardedLabels > 0) {
            remarks.notes.add(
                    "removed the apostrophe that guards a formula from " + Words.count(guardedLabels, "cell"));
        }
        if (repeatedHeaders > 0) {
            remarks.notes.add("skipped " + Words.count(repeatedHeaders, "repeat") + " of the header");
        }
        noteDropped(droppedRows, remarks);
        if (missingEnds > 0) {
            remarks.warnings.add(Words.count(missingEnds, "row") + " with a bare NA among quoted labels gave no edge,"
                    + " since that is a missing value; the other end is still a vertex");
        }
        if (doubtfulComments > 0 && labelsLikeComments) {
            throw new BadLine(
                    "line " + firstDoubtful + " starts like a comment, but looks like a row, and other rows have"
                            + " labels that start so; --no-comments reads such lines as rows, and --skip passes over a title");
        } else if (doubtfulComments > 0) {
            remarks.warnings.add(Remarks.doubtfulComments(firstDoubtful, doubtfulComments));
        }
        if (widestRow > shape.columns().width()) {
            WeightChoice.reportUnused(
                    "the cells that some rows have past column "
                            + shape.columns().width(),
                    "",
                    settings,
                    remarks);
        }
        WeightChoice.reportAttributes(unusedKeys, weighted, settings, remarks);
    }
}
