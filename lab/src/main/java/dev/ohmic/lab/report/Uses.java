package dev.ohmic.lab.report;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.page.Table;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;

/** The overlap, and in plain words what this result is and is not good for. */
final class Uses {
    /** Up to this bound, cuts and eigenvalues are near enough to be quoted as numbers. */
    private static final double QUOTABLE = 0.25;

    private final Sparsification result;
    private final int clusters;
    private final double overlap;
    private final String caveat;

    Uses(Original original, Sparsification result, long seed, Execution execution) {
        this.result = result;
        caveat = original.caveat(
                "The graph was streamed, so a larger sample stood in for it, and the overlap is somewhat too low.");
        OverlapMeter meter =
                OverlapMeter.of(original.standIn().graph()).seed(seed).execution(execution);
        boolean unchanged = result.unchangedBecause().isPresent();
        clusters = result.clusterCount().orElseGet(() -> unchanged ? 0 : meter.clusters());
        overlap = result.clusterOverlap().orElseGet(() -> unchanged ? 1 : meter.measure(result.graph()));
    }

    void write(Page page) {
        if (result.unchangedBecause().isPresent()) {
            return;
        }
        page.section("What it is good for");
        page.fact(Numbers.of(overlap), "cluster overlap, of the top " + clusters + " eigenvectors");
        page.table(new Table("ll", "use", "this result")
                .row("Cuts, eigenvalues and resistances", forCuts())
                .row("Clustering", forClustering())
                .row("Label spreading", forLabels())
                .row(
                        "Paths, triangles and betweenness",
                        "Not good. These depend on single edges, most of which are gone or have new weights.")
                .row("Sparsifying again", "Not good. Distortions compound, so start from the original graph."));
        page.note(
                "The overlap needs no labels. It is the share of the graph's leading eigenvectors, on which clustering"
                        + " works, that the result keeps: 1 is all, and 1/" + clusters + " is next to none."
                        + (result.clusterCount().isPresent()
                                ? ""
                                : " Their number was chosen by the widest gap among the leading eigenvalues."
                                        + caveat));
    }

    private String forCuts() {
        if (!result.verified()) {
            return "Unknown, as the distortion was not measured.";
        }
        double bound = result.distortion().bound();
        if (bound >= 1) {
            return "Not good. Some cuts may be far from their true weight.";
        }
        return (bound <= QUOTABLE ? "Good." : "Good for rough values.") + " Every cut and eigenvalue is within "
                + Numbers.atMost(100 * bound) + "% of its true value, and large cuts are usually far nearer.";
    }

    private String forClustering() {
        if (overlap >= Sparsifier.CLUSTER_OVERLAP) {
            return "Good for " + clusters + " clusters. Finer ones may be lost.";
        }
        return (result.clusterWarning().isPresent()
                        ? "Not good. The graph's clusters are fainter than the noise of sampling, which buries them."
                        : "Doubtful. The leading eigenvectors have moved, which matters unless the graph has no clear clusters.")
                + " Ask for your number of clusters (--clusters K) to keep enough edges.";
    }

    private String forLabels() {
        return (overlap >= Sparsifier.CLUSTER_OVERLAP
                        ? "Fair. Expect to lose some accuracy, as each vertex hears from fewer neighbours."
                        : result.clusterWarning().isPresent()
                                ? "Not good, for the same reason."
                                : "Doubtful, for the same reason.")
                + " Each vertex's strongest edges often do better, and ohmic compare --labels FILE tries both.";
    }
}
