package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.SpectralClusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ClusteringAlgorithm;

/**
 * Regularised spectral clustering (Qin and Rohe 2013). It takes the top K eigenvectors of S A S, where S = (D + t I)^-1/2
 * and t is a fifth of the mean degree, scales each vertex's row to length 1, and groups the rows by k-means. A weight is
 * a similarity.
 *
 * <p>It takes from a dozen products with the graph, where the clusters are clear, to some hundreds, each with a few more
 * than K vectors. {@link Clusters#unplacedCount} says what becomes of stray components.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class SpectralClustering<V, E> implements ClusteringAlgorithm<V> {
    /** The regulariser t, as a fraction of the mean degree, unless another is given. */
    public static final double DEFAULT_REGULARISATION = SpectralClusters.REGULARISATION;

    private final Snapshot<V, E> snapshot;
    private final int count;
    private final Once<Clustering<V>> clustering;

    /** Finds this many clusters, from 1 to 200. */
    public SpectralClustering(Graph<V, E> graph, int count) {
        this(graph, count, AnalysisOptions.defaults());
    }

    public SpectralClustering(Graph<V, E> graph, int count, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, count, options);
    }

    /** Takes the weights from a function of the edges. */
    public SpectralClustering(Graph<V, E> graph, ToDoubleFunction<? super E> weight, int count) {
        this(graph, weight, count, AnalysisOptions.defaults());
    }

    public SpectralClustering(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, int count, AnalysisOptions options) {
        this(new Snapshot<>(graph, weight, options), count, DEFAULT_REGULARISATION);
    }

    private SpectralClustering(Snapshot<V, E> snapshot, int count, double regularisation) {
        SpectralClusters.require(snapshot.indexed.weighted(), count, regularisation);
        this.snapshot = snapshot;
        this.count = count;
        clustering =
                new Once<>(() -> named(snapshot.network.clusters(count, regularisation), snapshot.indexed.vertices()));
    }

    /** A copy with another t, as a fraction of the mean degree. 0 suits meshes and road maps. */
    public SpectralClustering<V, E> regularisation(double fraction) {
        return new SpectralClustering<>(snapshot, count, fraction);
    }

    /** The clusters, from the largest down. */
    @Override
    public Clustering<V> getClustering() {
        return clustering.get();
    }

    private static <V> Clustering<V> named(Clusters clusters, List<V> vertices) {
        List<Set<V>> sets = new ArrayList<>();
        while (sets.size() < clusters.count()) {
            sets.add(new LinkedHashSet<>());
        }
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            sets.get(clusters.of(vertex)).add(vertices.get(vertex));
        }
        sets.replaceAll(Collections::unmodifiableSet);
        return new ClusteringImpl<>(List.copyOf(sets));
    }
}
