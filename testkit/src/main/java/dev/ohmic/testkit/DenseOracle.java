package dev.ohmic.testkit;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Reference answers for a small undirected graph, by dense methods whose accuracy does not depend on the spread of the
 * weights: about 12 digits, also where a pseudoinverse gets none. Each kind of answer costs O(n^3) on first use.
 *
 * <p>A weight is a conductance. Parallel edges add, and loops count for nothing. Vectors follow the order of
 * {@code vertexSet()}, and arrays over edges that of {@code edgeSet()}. It holds a snapshot, and is safe to share.
 *
 * @param <V> the vertex class
 */
public final class DenseOracle<V> {
    /** The limit on the number of vertices. Beyond a few hundred, eigenvalues take seconds. */
    public static final int MAX_VERTICES = 3000;

    private final VertexIndex<V> index;
    private final List<Link> edges;
    private final Network network;
    private final Supplier<double[][]> resistances;
    private final Supplier<ForestBasis> basis;

    private <E> DenseOracle(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        index = new VertexIndex<>(graph.vertexSet());
        if (index.size() > MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "the dense oracle takes at most " + MAX_VERTICES + " vertices, not " + index.size());
        }
        edges = index.links(graph, weight);
        network = new Network(index.size(), edges);
        resistances = new Once<>(() -> new StarMesh(network).resistances());
        basis = new Once<>(() -> new ForestBasis(network));
    }

    /**
     * The oracle for a graph.
     *
     * @throws IllegalArgumentException if the graph is directed or too large, or a weight is negative, infinite or NaN
     */
    public static <V, E> DenseOracle<V> of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> DenseOracle<V> of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        return new DenseOracle<>(graph, weight);
    }

    /** The vertices, in the order in which vectors index them. */
    public List<V> vertices() {
        return index.vertices();
    }

    /** The number of components. An isolated vertex is one, and an edge of weight zero joins nothing. */
    public int componentCount() {
        return network.roots().length;
    }

    /** The effective resistance between two vertices; infinite across components. */
    public double resistance(V source, V target) {
        int u = index.of(source);
        int v = index.of(target);
        return network.root(u) == network.root(v) ? resistances.get()[u][v] : Double.POSITIVE_INFINITY;
    }

    /** Each edge's weight times the resistance between its ends. */
    public double[] leverages() {
        double[][] between = resistances.get();
        return edges.stream()
                .mapToDouble(edge -> edge.weight() * between[edge.u()][edge.v()])
                .toArray();
    }

    /**
     * The leverage score of each row of W^1/2 B: its squared length in an orthonormal basis of the column space. This
     * equals {@link #leverages()}, but is found without resistances, in O(mn^2).
     */
    public double[] rowScores() {
        ForestBasis forest = basis.get();
        return edges.stream()
                .mapToDouble(edge -> {
                    if (!edge.conducts()) {
                        return 0;
                    }
                    double[] orthonormal = forest.laplacian.forward(forest.row(edge));
                    return Vectors.dot(orthonormal, orthonormal);
                })
                .toArray();
    }

    /** L+ b: the solution with zero mean on each component, for b projected to zero mean on each component. */
    public double[] solve(double[] b) {
        return basis.get().potentials(solution(b));
    }

    /** The energy norm sqrt(x'Lx). */
    public double energyNorm(double[] x) {
        Vectors.requireLength("the vector", x, network.size);
        return Vectors.norm(network.links.stream()
                .mapToDouble(link -> Math.sqrt(link.weight()) * (x[link.u()] - x[link.v()]))
                .toArray());
    }

    /**
     * The error of a candidate, relative to L+ b, in the energy norm; right to about 1e-13, or that share of a larger
     * error. It is infinite for a candidate that is not finite, or that has energy when the solution has none.
     */
    public double relativeEnergyError(double[] b, double[] candidate) {
        double[] solution = solution(b);
        Vectors.requireLength("the candidate", candidate, network.size);
        if (!Vectors.isFinite(candidate)) {
            return Double.POSITIVE_INFINITY;
        }
        ForestBasis forest = basis.get();
        double error = forest.energyNorm(Vectors.subtract(forest.coordinates(candidate), solution));
        if (Double.isNaN(error)) {
            return Double.POSITIVE_INFINITY;
        }
        return error == 0 ? 0 : error / forest.energyNorm(solution);
    }

    private double[] solution(double[] b) {
        Vectors.requireFinite("the right-hand side", b, network.size);
        return basis.get().solve(b);
    }

    /** The eigenvalues of L in rising order, each to relative accuracy, with an exact zero for each component. */
    public double[] eigenvalues() {
        return new StarMesh(network).eigenvalues();
    }

    /**
     * How another graph's energy compares with this one's. A vertex that the other graph lacks is isolated in it.
     *
     * @throws IllegalArgumentException if the other graph has an edge at a vertex that this one lacks
     */
    public <E> Pencil pencil(Graph<V, E> other) {
        return pencil(other, other::getEdgeWeight);
    }

    /** The same, with the other graph's weights from a function of its edges. */
    public <E> Pencil pencil(Graph<V, E> other, ToDoubleFunction<? super E> weight) {
        return new Pencil(network, networkOf(other, weight));
    }

    Network network() {
        return network;
    }

    <E> Network networkOf(Graph<V, E> other, ToDoubleFunction<? super E> weight) {
        return new Network(network.size, index.links(other, weight));
    }

    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> source;
        private @Nullable T value;

        Once(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public synchronized T get() {
            if (value == null) {
                value = source.get();
            }
            return value;
        }
    }
}
