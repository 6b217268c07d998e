package dev.ohmic.analytics;

import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.solvers.resistance.ResistanceMetric;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.EdgeScoringAlgorithm;

/**
 * The effective resistance between the ends of each edge, and between any two vertices: the drop in potential that
 * drives one unit of current between them. It is a metric, and is infinite between components. Parallel edges have
 * their pair's resistance, and a loop has 0.
 *
 * <p>Small graphs are exact, and so are the edges of nearly planar ones. Otherwise the edges and the embedding are estimated by random
 * projection (Spielman and Srivastava 2011), at one Laplacian solve for each sample.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class EffectiveResistance<V, E> implements EdgeScoringAlgorithm<E, Double> {
    private final Snapshot<V, E> snapshot;
    private final Once<Map<E, Double>> scores;

    public EffectiveResistance(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public EffectiveResistance(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public EffectiveResistance(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public EffectiveResistance(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        scores = new Once<>(() -> scoreEdges());
    }

    @Override
    public Map<E, Double> getScores() {
        return scores.get();
    }

    @Override
    public Double getEdgeScore(E edge) {
        return Snapshot.lookUp(getScores(), edge, "edge");
    }

    /** How accurate the scores are. */
    public Precision getPrecision() {
        return snapshot.network.resistances().precision();
    }

    /** The resistance of any pair. It is never estimated: on a large graph each call is one solve. */
    public double getResistance(V source, V target) {
        return snapshot.network.resistance(snapshot.indexed.indexOf(source), snapshot.indexed.indexOf(target));
    }

    /**
     * The expected steps of a random walk from one vertex to the other and back: their resistance times the sum of the
     * weighted degrees of their component. The walk takes edges in proportion to their weights, and no loops.
     */
    public double getCommuteTime(V source, V target) {
        return snapshot.network.commuteTime(snapshot.indexed.indexOf(source), snapshot.indexed.indexOf(target));
    }

    /** The resistance from one vertex to each, as accurate as {@link #getEmbedding()}. */
    public Map<V, Double> getResistancesFrom(V source) {
        return snapshot.byVertex(snapshot.network.resistancesFrom(snapshot.indexed.indexOf(source))::value);
    }

    /** All resistances, computed once, for many questions. */
    public Embedding<V> getEmbedding() {
        return new Embedding<>(snapshot.indexed, snapshot.network.metric());
    }

    /** This many coordinates for each vertex, whose squared distances estimate resistances; see {@link ElectricalNetwork#embedding}. */
    public Map<V, double[]> getCoordinates(int count) {
        double[][] points = snapshot.network.embedding(count);
        return snapshot.indexed.byVertex(vertex -> points[vertex]);
    }

    private Map<E, Double> scoreEdges() {
        Scores resistances = snapshot.network.resistances();
        IndexedGraph<V, E> indexed = snapshot.indexed;
        return snapshot.byEdge(position -> {
            int edge = indexed.weighted().edgeBetween(indexed.sourceAt(position), indexed.targetAt(position));
            return edge >= 0
                    ? resistances.value(edge)
                    : snapshot.network.resistance(indexed.sourceAt(position), indexed.targetAt(position));
        });
    }

    /**
     * The effective resistance of any pair, without a solve: from a table on a small graph, and on a large one from a point
     * for each vertex, with one coordinate for each sample. Immutable.
     *
     * @param <V> the vertex class
     */
    public static final class Embedding<V> {
        private final IndexedGraph<V, ?> indexed;
        private final ResistanceMetric metric;

        private Embedding(IndexedGraph<V, ?> indexed, ResistanceMetric metric) {
            this.indexed = indexed;
            this.metric = metric;
        }

        /** Infinite between components. */
        public double getResistance(V source, V target) {
            return metric.between(indexed.indexOf(source), indexed.indexOf(target));
        }

        public Precision getPrecision() {
            return Precision.of(metric.accuracy());
        }

        @Override
        public String toString() {
            return "Embedding[" + indexed.vertices().size() + " vertices, " + getPrecision() + "]";
        }
    }
}
