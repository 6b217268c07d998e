package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.text.Words;

/** Says when merging the two directions of pairs may not be what a file's owner meant. */
final class DirectionWarnings {
    private static final String KEEP_ARCS = "; --directed keeps arcs as arcs in sparsify, verify, convert and info";

    private DirectionWarnings() {}

    /** Adds the first that applies to a file whose repeats were merged by the default rule. */
    static void add(Findings findings, long edges) {
        long mirrored = findings.mirroredPairs;
        String pairs = Words.count(mirrored, "pair") + " listed both ways";
        String parallel =
                "took the " + pairs + " for one edge each; if those are parallel edges, give --duplicates sum";
        if (findings.undirectedRows > 0 && findings.arcRows == 0) {
            if (findings.weighted && 2 * mirrored > edges) {
                findings.warnings.add("the file declares itself undirected, so the weights of the " + pairs
                        + " add; if each stands for one edge, give --duplicates mean");
            }
        } else if (findings.unequalPairs > 0 && 10 * findings.clearlyUnequalPairs < mirrored) {
            findings.warnings.add("of the " + pairs + ", "
                    + (10 * findings.unequalPairs < mirrored ? "only " : "most by very little, ")
                    + Words.number(findings.unequalPairs) + " differ in weight, yet that makes all of them add; if the"
                    + " graph is meant to be symmetric, give --duplicates mean");
        } else if (findings.unequalPairs > 0) {
            findings.warnings.add("the two directions differ in weight for " + Words.number(findings.unequalPairs)
                    + " of the " + pairs + ", and were added" + KEEP_ARCS);
        } else if (10 * (edges - mirrored) >= edges && (100 * mirrored > edges || findings.declaresArcs) && edges > 0) {
            findings.warnings.add("direction was ignored, though " + Words.number(edges - mirrored) + " of the "
                    + Words.count(edges, "pair") + " are listed one way only" + KEEP_ARCS
                    + (mirrored > 0 ? "; " + parallel : ""));
        } else if (findings.weighted && mirrored > 0 && 2 * mirrored < edges) {
            findings.warnings.add(parallel);
        }
    }
}
