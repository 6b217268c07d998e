package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.SpectralClusters;
import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A partition of the vertices of a {@link WeightedGraph}, as {@link SpectralClustering} finds it. Immutable. */
public final class Clusters {
    private final SpectralClusters found;
    private final int[] sizes;

    Clusters(SpectralClusters found) {
        this.found = found;
        sizes = new int[IntStream.of(found.clusterOf).max().orElseThrow() + 1];
        IntStream.of(found.clusterOf).forEach(cluster -> sizes[cluster]++);
    }

    public int count() {
        return sizes.length;
    }

    /** The cluster of a vertex, from 0 for the largest. */
    public int of(int vertex) {
        return found.clusterOf[vertex];
    }

    /** The number of vertices in a cluster. */
    public int size(int cluster) {
        return sizes[cluster];
    }

    /** The eigenvalues of the vectors that were used, from the largest down. */
    public double[] eigenvalues() {
        return found.eigenvalues.clone();
    }

    /** The regulariser that was given or chosen, as a fraction of the mean degree. */
    public double regularisation() {
        return found.regularisation;
    }

    /** What a user should not overlook: clusters with no support in the spectrum, and vertices that were not placed. */
    public List<String> warnings() {
        return List.copyOf(found.warnings);
    }

    /**
     * The number of vertices on which all those vectors vanish. Each has the cluster at the end of its strongest path,
     * or the largest cluster if it is in a stray component.
     */
    public int unplacedCount() {
        return found.unplaced;
    }

    @Override
    public String toString() {
        return "Clusters" + Arrays.toString(sizes);
    }
}
