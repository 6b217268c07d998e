package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;

/** How clearly a graph shows some number of clusters, by which graphs of the same points are compared. */
public final class ClusterContrast {
    /** Outliers too are clear, so a cluster must have this share of an even one's vertices. */
    private static final double SMALLEST = 0.15;

    private ClusterContrast() {}

    /** The ratio of the normalised Laplacian's next eigenvalue to its last, or 1 if a cluster would be tiny. */
    public static double of(WeightedGraph graph, int count, Plan plan) {
        if (graph.components().count() > count) {
            return 1;
        }
        ClusterVectors vectors = ClusterVectors.of(graph, count, 0, count + 1, plan);
        int smallest = Arrays.stream(SpectralClusters.sizesByDirection(vectors, plan))
                .min()
                .orElseThrow();
        return smallest < SMALLEST * graph.vertexCount() / count ? 1 : vectors.gapRatio();
    }
}
