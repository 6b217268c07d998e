package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Potentials;
import dev.ohmic.graph.WeightedGraph;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One unit of current from a source to a sink. No potential is off by more than 1e-10 of the resistance, and no current
 * by more than 1e-10. Immutable.
 */
public final class UnitFlow {
    private final double resistance;
    private final Scores potentials;
    private final Scores currents;

    UnitFlow(WeightedGraph graph, Potentials unitDrop) {
        resistance = 1 / unitDrop.power();
        Precision precision = new Precision(0, unitDrop.error());
        potentials = scaled(graph.vertexCount(), unitDrop::at, resistance, precision);
        currents = scaled(graph.edgeCount(), unitDrop::current, resistance, precision);
    }

    /** Other components have no defined potential, and are put at that of the sink. */
    private static Scores scaled(int count, IntToDoubleFunction value, double scale, Precision precision) {
        return new Scores(
                IntStream.range(0, count)
                        .mapToDouble(value)
                        .map(unscaled -> Double.isNaN(unscaled) ? 0 : unscaled * scale)
                        .toArray(),
                precision);
    }

    /** The effective resistance between the source and the sink. */
    public double resistance() {
        return resistance;
    }

    /** By vertex: 0 at the sink and in other components, and the resistance at the source. */
    public Scores potentials() {
        return potentials;
    }

    /** By edge, from its source to its target; negative when it runs the other way. */
    public Scores currents() {
        return currents;
    }

    @Override
    public String toString() {
        return "UnitFlow[resistance " + resistance + "]";
    }
}
