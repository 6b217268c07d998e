package dev.ohmic.sparsify;

import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * A JGraphT graph reduced to its terminals. Immutable and thread-safe; later changes to the original have no effect on it.
 *
 * @param <V> the vertex class
 */
public final class Reduced<V> implements Measured {
    private final List<V> vertices;
    private final List<V> terminals;
    private final Reduction reduction;

    Reduced(List<V> vertices, List<V> terminals, Reduction reduction) {
        this.vertices = vertices;
        this.terminals = terminals;
        this.reduction = reduction;
    }

    /** A fresh graph on the terminals, in the order given. Its edges are new, since most join pairs that were not joined. */
    public Graph<V, DefaultWeightedEdge> graph() {
        return JGraphTGraphs.copyOf(reduction.graph(), terminals);
    }

    @Override
    public ResultSummary summary() {
        return reduction.summary();
    }

    /** The same result by vertex numbers, with what else is known of it. */
    public Reduction reduction() {
        return reduction;
    }

    /**
     * The potential of each vertex of the original when every terminal is held at the one given, and no current enters
     * elsewhere. The vertices of a component that has no terminal are left out.
     */
    public Map<V, Double> extend(Map<? extends V, ? extends Number> potentials) {
        Set<V> known = new HashSet<>(terminals);
        for (V vertex : potentials.keySet()) {
            if (!known.contains(vertex)) {
                throw new IllegalArgumentException(vertex + " has a potential, but is not a terminal");
            }
        }
        double[] held = new double[terminals.size()];
        for (int at = 0; at < held.length; at++) {
            Number potential = potentials.get(terminals.get(at));
            if (potential == null || !Double.isFinite(potential.doubleValue())) {
                throw new IllegalArgumentException("the terminal " + terminals.get(at) + " needs a finite potential");
            }
            held[at] = potential.doubleValue();
        }
        double[] all = reduction.extend(held);
        Map<V, Double> byVertex = new LinkedHashMap<>();
        for (int vertex = 0; vertex < all.length; vertex++) {
            if (!Double.isNaN(all[vertex])) {
                byVertex.put(vertices.get(vertex), all[vertex]);
            }
        }
        return Collections.unmodifiableMap(byVertex);
    }

    @Override
    public String toString() {
        return reduction.toString();
    }
}
