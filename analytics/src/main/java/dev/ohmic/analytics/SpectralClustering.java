package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.SpectralClusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ClusteringAlgorithm;

/**
 * Spectral clustering. It takes the top K eigenvectors of S A S, where S = (D + t I)^-1/2, and groups their rows by k-means.
 * The regulariser t (Qin and Rohe 2013) is 0 unless a vector then sits on a few dangling vertices, and at most a fifth of the
 * mean degree. K substantial components are K clusters. A weight is a similarity.
 *
 * <p>It takes from a dozen products with the graph, where the clusters are clear, to some hundreds, each with a few more
 * than K vectors. {@link Clusters#unplacedCount} says what becomes of stray components.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class SpectralClustering<V, E> implements ClusteringAlgorithm<V> {

    private final Snapshot<V, E> snapshot;
    private final int count;
    private final Once<Clusters> details;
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
        this(new Snapshot<>(graph, weight, options), count, OptionalDouble.empty());
    }

    private SpectralClustering(Snapshot<V, E> snapshot, int count, OptionalDouble regularisation) {
        SpectralClusters.require(snapshot.indexed.weighted(), count, regularisation.orElse(0));
        this.snapshot = snapshot;
        this.count = count;
        details = new Once<>(() -> snapshot.network.clusters(count, regularisation, IntUnaryOperator.identity()));
        clustering = new Once<>(() -> named(details.get(), snapshot.indexed.vertices()));
    }

    /** A copy with this t, as a fraction of the mean degree. */
    public SpectralClustering<V, E> regularisation(double fraction) {
        return new SpectralClustering<>(snapshot, count, OptionalDouble.of(fraction));
    }

    /** The clusters, from the largest down. */
    @Override
    public Clustering<V> getClustering() {
        return clustering.get();
    }

    /** The eigenvalues, the regulariser that was chosen, and any warnings. */
    public Clusters getDetails() {
        return details.get();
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
