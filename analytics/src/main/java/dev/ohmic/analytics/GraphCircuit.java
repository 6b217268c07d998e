package dev.ohmic.analytics;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * A {@link Circuit} on a snapshot of an undirected JGraphT graph, which answers by its own vertices and edges. Parallel
 * edges share their current by weight.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class GraphCircuit<V, E> {
    /**
     * The currents summed over all pairs of terminals.
     *
     * @param <V> the vertex class
     * @param <E> the edge class
     * @param details the resistances, by the terminals' places, and the bounds on the errors
     */
    public record Pairs<V, E>(Map<V, Double> currents, Map<E, Double> edgeCurrents, PairCurrents details) {}

    /**
     * One flow.
     *
     * @param <V> the vertex class
     * @param <E> the edge class
     * @param edgeCurrents from each edge's {@code getEdgeSource} to its {@code getEdgeTarget}
     * @param details the bound on the error, and any warnings
     */
    public record Flow<V, E>(
            Map<V, Double> currents, Map<E, Double> edgeCurrents, Map<V, Double> potentials, GroundedFlow details) {}

    private final Snapshot<V, E> snapshot;
    private final Circuit circuit;

    public GraphCircuit(Graph<V, E> graph) {
        this(graph, graph::getEdgeWeight, Circuit.defaults());
    }

    /** Takes the conductances from a function of the edges. */
    public GraphCircuit(Graph<V, E> graph, ToDoubleFunction<? super E> weight, Circuit circuit) {
        snapshot = new Snapshot<>(graph, weight, AnalysisOptions.defaults());
        this.circuit = circuit;
    }

    /** Sends a unit between each pair of these vertices. */
    public Pairs<V, E> between(List<? extends V> terminals) {
        return betweenRegions(terminals.stream().map(List::<V>of).toList());
    }

    /** The same between regions, each of which is joined into one. */
    public Pairs<V, E> betweenRegions(List<? extends Collection<? extends V>> regions) {
        int[][] terminals = regions.stream()
                .map(region ->
                        region.stream().mapToInt(snapshot.indexed::indexOf).toArray())
                .toArray(int[][]::new);
        PairCurrents found = circuit.between(snapshot.indexed.weighted(), terminals);
        return new Pairs<>(
                snapshot.byVertex(found::current),
                snapshot.byEdge(position -> snapshot.share(found::edgeCurrent, position)),
                found);
    }

    /** Lets currents enter at some vertices, and leave by some with their resistances to the ground, which may be 0. */
    public Flow<V, E> flow(Map<? extends V, Double> sources, Map<? extends V, Double> grounds) {
        GroundedFlow found = circuit.flow(
                snapshot.indexed.weighted(),
                snapshot.indexed.spread(sources, 0),
                snapshot.indexed.spread(grounds, Double.POSITIVE_INFINITY));
        return new Flow<>(
                snapshot.byVertex(found::current),
                snapshot.byEdge(position -> snapshot.signedShare(found::edgeCurrent, position)),
                snapshot.byVertex(found::potential),
                found);
    }
}
