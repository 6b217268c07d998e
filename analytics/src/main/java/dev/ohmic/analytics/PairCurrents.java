package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.PairFlows;
import java.util.Arrays;

/** The currents of a unit between each pair of terminals, summed, and the pairs' resistances. Immutable. */
public final class PairCurrents {
    private final double[] ofVertices;
    private final double[] ofEdges;
    private final double[][] resistances;
    private final int solves;
    private final double pairError;
    private final boolean usedFile;

    PairCurrents(PairFlows flows) {
        ofVertices = flows.ofVertices;
        ofEdges = flows.ofEdges;
        resistances = flows.resistances;
        solves = flows.solves;
        pairError = flows.pairError;
        usedFile = flows.usedFile;
    }

    /** Half of what enters and leaves a vertex, summed over the pairs. Each vertex of a region has the region's. */
    public double current(int vertex) {
        return ofVertices[vertex];
    }

    /** A copy of the currents of all vertices. */
    public double[] currents() {
        return ofVertices.clone();
    }

    /** The sum of the absolute currents on an edge. Inside a region it is 0. */
    public double edgeCurrent(int edge) {
        return ofEdges[edge];
    }

    /** A copy of the currents of all edges. */
    public double[] edgeCurrents() {
        return ofEdges.clone();
    }

    /** The effective resistance between two terminals, by their places. It is infinite if no path joins them. */
    public double resistance(int first, int second) {
        return first == second ? 0 : resistances[Math.max(first, second)][Math.min(first, second)];
    }

    /** The resistances from one terminal to all. */
    public double[] resistances(int terminal) {
        double[] row = new double[resistances.length];
        Arrays.setAll(row, other -> resistance(terminal, other));
        return row;
    }

    /** The pairs that a path joins. The others add no current. */
    public long connectedPairs() {
        return Arrays.stream(resistances)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count();
    }

    public int solves() {
        return solves;
    }

    /** A proven bound on the error of every summed current. */
    public double errorBound() {
        return pairError * solves * (solves + 1.0) / 2;
    }

    /** A proven bound on the relative error of every resistance. */
    public double resistanceErrorBound() {
        return pairError;
    }

    /** Whether the potentials outgrew the heap. */
    public boolean usedTemporaryFile() {
        return usedFile;
    }

    @Override
    public String toString() {
        return "PairCurrents[" + resistances.length + " terminals, error at most " + errorBound() + "]";
    }
}
