package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.lab.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Counts what became of the edges, for the caption of the drawing. */
record Changes(long dropped, int heavier, int lighter, int same) {
    /** A weight that moved by less than this share was only rounded. */
    private static final double ROUNDING = 1e-12;

    /** The original has this many edges, of which those that were kept must be in memory. */
    static Changes between(WeightedGraph original, long edgeCount, WeightedGraph sparse) {
        int heavier = 0;
        int lighter = 0;
        for (int edge = 0; edge < sparse.edgeCount(); edge++) {
            double ratio = sparse.weight(edge)
                    / original.weight(original.edgeBetween(sparse.source(edge), sparse.target(edge)));
            heavier += ratio > 1 + ROUNDING ? 1 : 0;
            lighter += ratio < 1 - ROUNDING ? 1 : 0;
        }
        return new Changes(edgeCount - sparse.edgeCount(), heavier, lighter, sparse.edgeCount() - heavier - lighter);
    }

    String inWords(String edge) {
        if (dropped + heavier + lighter == 0) {
            return "Every " + edge + " is kept at its own weight, so the two are the same.";
        }
        String gone = (dropped == 0 ? "No " + edge + " was" : Numbers.count(dropped, edge + " was", edge + "s were"))
                + " dropped.";
        List<String> kept = new ArrayList<>();
        addIfAny(kept, heavier, "heavier");
        addIfAny(kept, lighter, "lighter");
        addIfAny(kept, same, "unchanged");
        return kept.isEmpty() ? gone : gone + " Of those kept, " + Words.listed(kept) + "; lines do not show weight.";
    }

    private static void addIfAny(List<String> clauses, int count, String adjective) {
        if (count > 0) {
            clauses.add(Numbers.count(count, "is ", "are ") + adjective);
        }
    }
}
