package dev.ohmic.lab.report;

import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;

/** The top of the page, which tells the run's summary: the verdict, the warnings and the headline figures. */
final class Overview {
    private Overview() {}

    static void write(Page page, Sparsification result, ResultSummary summary) {
        page.verdict(toneOf(summary.gradeWord()), sentence(summary.gradeWord() + ": " + summary.verdict()));
        summary.warnings().forEach(warning -> page.text("Warning: " + warning + "."));
        page.text("Asked for: " + summary.asked() + ".");
        if (!summary.edgeMeaning().isEmpty()) {
            page.text(sentence(summary.edgeMeaning()));
        }
        if (result.unchangedBecause().isEmpty()) {
            writeSizes(page, result);
            if (summary.verified()) {
                writeMeasurements(page, summary);
            }
        }
        if (result.directed()) {
            page.note(
                    "Arcs were kept as arcs. Distortions, leverages and bridges are those of the graph in which each arc"
                            + " joins its source's out-copy to its target's in-copy.");
        }
    }

    private static void writeSizes(Page page, Sparsification result) {
        String edges = result.directed() ? "arcs" : "edges";
        double kept = (double) result.keptEdgeCount();
        page.fact(
                Numbers.count(result.keptEdgeCount()),
                edges + " kept, " + Numbers.percent(kept / result.originalEdgeCount()) + " of "
                        + Numbers.count(result.originalEdgeCount()));
        page.fact(Numbers.of(kept / SparsificationReport.vertexCount(result)), edges + " for each vertex");
        if (result.fixedEdgeCount() > 0) {
            page.fact(Numbers.count(result.fixedEdgeCount()), "fixed " + edges + ", at their own weights");
        }
        result.connectivity()
                .ifPresent(value -> page.fact(
                        Numbers.of(value),
                        "algebraic connectivity, of at most "
                                + Numbers.atMost(result.connectivityLimit().orElseThrow())));
    }

    private static void writeMeasurements(Page page, ResultSummary summary) {
        Distortion distortion = summary.distortion();
        if (summary.grade().leadsWithCondition()) {
            page.fact(Numbers.of(distortion.conditionNumber()), "measured condition number");
        }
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

    private static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    private static Page.Tone toneOf(String word) {
        return switch (word) {
            case "good" -> Page.Tone.GOOD;
            case "rough" -> Page.Tone.ROUGH;
            case "poor" -> Page.Tone.BAD;
            default -> Page.Tone.PLAIN;
        };
    }
}
