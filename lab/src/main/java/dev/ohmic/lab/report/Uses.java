package dev.ohmic.lab.report;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.page.Table;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.solvers.spectrum.Grade.Level;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;

/** What a result is and is not good for. No use is graded above the result itself. */
final class Uses {
    /** The tolerance for which a preconditioner's iterations are quoted. */
    private static final double TOLERANCE = 1e-8;

    private final Sparsification result;
    private final ResultSummary summary;
    private final boolean sampled;
    private final int clusters;
    private final double overlap;
    private final String caveat;

    Uses(Original original, Sparsification result, ResultSummary summary, long seed, Execution execution) {
        this.result = result;
        this.summary = summary;
        sampled = original.isSampled();
        caveat = original.caveat("The stand-in took the graph's place, so the overlap is somewhat too low.");
        OverlapMeter meter =
                OverlapMeter.of(original.standIn().graph()).seed(seed).execution(execution);
        boolean needless = result.unchangedBecause().isPresent() || result.directed();
        clusters = result.clusterCount().orElseGet(() -> needless ? 0 : meter.clusters());
        overlap = result.clusterOverlap().orElseGet(() -> needless ? 1 : meter.measure(result.graph()));
    }

    void write(Page page) {
        if (result.unchangedBecause().isPresent()) {
            return;
        }
        page.section("What it is good for");
        Table table = new Table("ll", "use", "this result");
        if (result.directed()) {
            table.row("Each vertex's outflow and inflow", forCuts("outflow or inflow"))
                    .row("Directed cuts, reachability, hitting times and PageRank", "Poor. Nothing bounds these.");
        } else {
            page.fact(Numbers.of(overlap), "cluster overlap, of the top " + clusters + " eigenvectors");
            if (summary.verified() && summary.grade().leadsWithCondition()) {
                table.row("A backbone, or a preconditioner", forPreconditioning());
            }
            table.row("Cuts, eigenvalues and resistances", forCuts("cut or eigenvalue"))
                    .row("Clustering", forClustering())
                    .row("Label spreading", forLabels());
        }
        page.table(
                table.row("Paths, triangles and betweenness", "Poor. These depend on single edges, which may be gone.")
                        .row("Sparsifying again", "Poor. Distortions compound, so start from the original graph."));
        if (!result.directed()) {
            page.note(
                    "The overlap needs no labels. It is the share of the graph's leading eigenvectors, on which clustering"
                            + " works, that the result keeps: 1 is all, and 1/" + clusters + " is next to none."
                            + (result.clusterCount().isPresent()
                                    ? ""
                                    : " Their number was chosen by the widest gap among the leading eigenvalues."
                                            + caveat));
        }
    }

    private String word(Level own) {
        Level whole =
                summary.verified() ? summary.grade().level() : result.extraComponents() > 0 ? Level.POOR : Level.ROUGH;
        return switch (own.compareTo(whole) > 0 ? own : whole) {
            case GOOD -> "Good. ";
            case ROUGH -> "Rough. ";
            case POOR -> "Poor. ";
        };
    }

    private String forCuts(String what) {
        if (!summary.verified()) {
            return "Unknown, as the distortion was not measured.";
        }
        Distortion distortion = summary.distortion();
        double gain = distortion.lambdaMaxBound() - 1;
        return word(Grade.of(distortion).level()) + "Any " + what + " may lose up to "
                + Numbers.atMost(100 * Math.max(0, 1 - distortion.lambdaMinBound())) + "% of its true value"
                + (summary.grade().hasOriginalWeights() || gain <= 0
                        ? ""
                        : ", or gain up to " + Numbers.atMost(100 * gain) + "%")
                + ".";
    }

    private String forPreconditioning() {
        double iterations = Math.ceil(Math.sqrt(summary.conditionBound()) * Math.log(2 / TOLERANCE) / 2);
        return (summary.grade().level() == Level.GOOD ? "Good. " : "This is its use. ")
                + "It keeps every component whole"
                + (Double.isFinite(iterations)
                        ? ", and conjugate gradients with it need at most " + Numbers.of(iterations)
                                + " iterations for eight digits."
                        : ".");
    }

    private boolean keepsClusters() {
        return overlap >= Sparsifier.CLUSTER_OVERLAP;
    }

    private String forClustering() {
        if (keepsClusters()) {
            return word(Level.GOOD) + "The top " + clusters + " eigenvectors are kept, and finer clusters may be lost.";
        }
        boolean lost =
                result.clusterWarning().isPresent() || result.clusterCount().isPresent();
        // Clusters are kept by measuring, and the connectivity needs a size.
        boolean mayAsk = summary.verified() && result.connectivity().isEmpty();
        return (lost
                        ? word(Level.POOR) + "Too little of the graph's clusters is left."
                        : word(Level.ROUGH)
                                + "The leading eigenvectors have moved, which matters if the graph has clusters.")
                + (mayAsk
                        ? " To keep enough edges, give their number" + summary.clusterOption() + " as the only target."
                        : "");
    }

    private String forLabels() {
        return word(result.clusterWarning().isPresent() ? Level.POOR : Level.ROUGH)
                + "Expect to lose accuracy, as each vertex hears from fewer neighbours."
                + (sampled
                        ? ""
                        : " Each vertex's strongest edges often do better, and compare tries both on your labels.");
    }
}
