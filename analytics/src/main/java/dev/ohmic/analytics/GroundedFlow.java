package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.SourceFlow;
import dev.ohmic.graph.internal.Numbers;
import java.util.List;

/** One flow from sources to grounds. Immutable. */
public final class GroundedFlow {
    private final SourceFlow flow;

    GroundedFlow(SourceFlow flow) {
        this.flow = flow;
    }

    /** Half of what enters and leaves a vertex, by its edges, its source and its ground. */
    public double current(int vertex) {
        return flow.ofVertices[vertex];
    }

    /** A copy of the currents of all vertices. */
    public double[] currents() {
        return flow.ofVertices.clone();
    }

    /** From the edge's source to its target; negative when it runs the other way. */
    public double edgeCurrent(int edge) {
        return flow.ofEdges[edge];
    }

    /** A copy of the currents of all edges. */
    public double[] edgeCurrents() {
        return flow.ofEdges.clone();
    }

    /** Against the ground. In a component that has none, it is against the lowest vertex. */
    public double potential(int vertex) {
        return flow.potentials[vertex];
    }

    /** A copy of the potentials of all vertices. */
    public double[] potentials() {
        return flow.potentials.clone();
    }

    /** The sources that were left out, since their component has no ground and they do not add up to 0 there. */
    public int[] strandedSources() {
        return flow.stranded.clone();
    }

    /** What a user should not overlook. */
    public List<String> warnings() {
        return flow.stranded.length == 0
                ? List.of()
                : List.of("no current flows from " + Numbers.count(flow.stranded.length, "source", "sources")
                        + " with no path to a ground");
    }

    /** A proven bound on the error of every current. Times a vertex's resistance to the ground, it bounds that of its potential. */
    public double errorBound() {
        return flow.error;
    }

    @Override
    public String toString() {
        return "GroundedFlow[error at most " + errorBound() + "]";
    }
}
