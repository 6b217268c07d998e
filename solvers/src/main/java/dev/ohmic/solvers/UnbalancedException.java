package dev.ohmic.solvers;

/** A right-hand side does not sum to zero on a component, so L x = b has no solution. */
public final class UnbalancedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int vertex;
    private final int componentSize;
    private final double sum;

    UnbalancedException(int vertex, Object name, int componentSize, double sum) {
        super("the right-hand side sums to " + sum + ", not 0, on the component of vertex " + name + " ("
                + componentSize + " vertices); projecting(true) subtracts its mean");
        this.vertex = vertex;
        this.componentSize = componentSize;
        this.sum = sum;
    }

    /** The number of the component's lowest vertex; in a JGraphT graph, its place in {@code vertexSet()}. */
    public int vertex() {
        return vertex;
    }

    public int componentSize() {
        return componentSize;
    }

    /** The sum of the right-hand side over the component. */
    public double sum() {
        return sum;
    }
}
