package dev.ohmic.analytics;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;

/**
 * The potentials and currents when one unit flows from a source to a sink, which must be distinct and in one component.
 *
 * <p>It takes a few Laplacian solves at any size. No potential is off by more than 1e-10 of the resistance, and no
 * current by more than 1e-10.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class ElectricalFlow<V, E> {
    private final Snapshot<V, E> snapshot;
    private final Once<UnitFlow> flow;
    private final Once<Map<V, Double>> potentials;
    private final Once<Map<E, Double>> currents;

    public ElectricalFlow(Graph<V, E> graph, V source, V sink) {
        this(graph, source, sink, AnalysisOptions.defaults());
    }

    public ElectricalFlow(Graph<V, E> graph, V source, V sink, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, source, sink, options);
    }

    /** Takes the weights from a function of the edges. */
    public ElectricalFlow(Graph<V, E> graph, ToDoubleFunction<? super E> weight, V source, V sink) {
        this(graph, weight, source, sink, AnalysisOptions.defaults());
    }

    public ElectricalFlow(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, V source, V sink, AnalysisOptions options) {
        snapshot = new Snapshot<>(graph, weight, options);
        int from = snapshot.indexed.indexOf(source);
        int to = snapshot.indexed.indexOf(sink);
        snapshot.network.requireFlow(from, to, source, sink);
        flow = new Once<>(() -> snapshot.network.flow(from, to));
        potentials = new Once<>(() -> snapshot.byVertex(flow.get().potentials()::value));
        currents = new Once<>(() ->
                snapshot.byEdge(position -> snapshot.signedShare(flow.get().currents()::value, position)));
    }

    /** The effective resistance between the source and the sink. */
    public double getResistance() {
        return flow.get().resistance();
    }

    /** 0 at the sink and in other components, and the resistance at the source. */
    public Map<V, Double> getPotentials() {
        return potentials.get();
    }

    /** From each edge's {@code getEdgeSource} to its {@code getEdgeTarget}; negative when it runs the other way. */
    public Map<E, Double> getCurrents() {
        return currents.get();
    }

    public Precision getPrecision() {
        return flow.get().currents().precision();
    }
}
