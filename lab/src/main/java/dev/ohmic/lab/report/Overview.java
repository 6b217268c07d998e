package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.Sparsification;

/** The top of the page: the verdict and the headline figures. */
final class Overview {
    private Overview() {}

    static String sizes(Original original) {
        WeightedGraph graph = original.edges();
        return Numbers.count(graph.vertexCount(), "vertex", "vertices") + ", "
                + Numbers.count(original.edgeCount(), "edge", "edges") + ", "
                + Numbers.count(graph.components().count(), "component", "components");
    }

    static void write(Page page, Sparsification result, Request request) {
        if (result.unchangedBecause().isPresent()) {
            page.verdict(
                    Page.Tone.PLAIN,
                    "Every edge is kept as it was, because "
                            + result.unchangedBecause().get() + ".");
            return;
        }
        WeightedGraph sparse = result.graph();
        String share = Numbers.percent((double) sparse.edgeCount() / result.originalEdgeCount());
        String kept = "With " + share + " of the edges, ";
        if (result.extraComponents() > 0) {
            page.verdict(
                    Page.Tone.BAD,
                    kept + "the sample falls into "
                            + Numbers.count(result.extraComponents(), "more component", "more components")
                            + " than the graph has, so it is not a sparsifier.");
        } else if (!result.verified()) {
            page.verdict(
                    Page.Tone.PLAIN,
                    kept + "the sample was not verified and promises nothing: the figures below are estimates.");
        } else {
            Grade grade = request.grade(result.distortion())
                    .directed(result.grade().isDirected())
                    .originalWeights(result.grade().hasOriginalWeights());
            page.verdict(toneOf(grade), kept + grade.verdict() + ".");
            grade.warnings().stream()
                    .filter(warning -> !warning.equals(grade.verdict()))
                    .forEach(warning -> page.text("Warning: " + warning + "."));
            if (grade.isDirected()) {
                page.note("Arcs were kept as arcs. This page is about the graph in which each arc joins its source's"
                        + " out-copy to its target's in-copy. Directed cuts and hitting times are not bounded.");
            }
            if (grade.leadsWithCondition()) {
                page.fact(Numbers.of(result.distortion().conditionNumber()), "measured condition number");
            }
        }
        page.fact(Numbers.count(sparse.edgeCount()), "edges kept, of " + Numbers.count(result.originalEdgeCount()));
        page.fact(Numbers.of((double) sparse.edgeCount() / sparse.vertexCount()), "edges for each vertex");
        if (result.verified()) {
            Distortion distortion = result.distortion();
            page.fact(Numbers.of(distortion.value()), "measured distortion");
            page.fact(
                    Numbers.atMost(distortion.bound()),
                    distortion.failureProbability() == 0
                            ? "its certain bound"
                            : "its bound, wrong with chance ≤ " + Numbers.atMost(distortion.failureProbability()));
            page.fact(
                    Numbers.of(distortion.lambdaMin()) + " to " + Numbers.of(distortion.lambdaMax()),
                    "measured eigenvalues");
        }
    }

    private static Page.Tone toneOf(Grade grade) {
        return switch (grade.level()) {
            case GOOD -> Page.Tone.GOOD;
            case ROUGH -> Page.Tone.ROUGH;
            case POOR -> Page.Tone.BAD;
        };
    }
}
