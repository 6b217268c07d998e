package dev.ohmic.testkit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * Laplacian solves and resistances in exact fractions. Every weight and entry is taken at its exact value, and only the
 * answer is rounded. It suits up to some 40 vertices; for more, see {@link DenseOracle}. Immutable.
 *
 * <p>Vectors follow the order of {@code vertexSet()}. A right-hand side is first projected, exactly, to zero mean on
 * each component.
 *
 * @param <V> the vertex class
 */
public final class ExactOracle<V> {
    private final VertexIndex<V> index;
    private final Network network;

    /** The vertices left when the root of each component is grounded. */
    private final int[] free;

    private final ExactSystem grounded;

    private <E> ExactOracle(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        index = new VertexIndex<>(graph.vertexSet());
        network = new Network(index.size(), index.links(graph, weight));
        free = IntStream.range(0, network.size)
                .filter(v -> network.root(v) != v)
                .toArray();
        Fractions weights =
                Fractions.of(network.links.stream().mapToDouble(Link::weight).toArray());
        BigInteger[][] laplacian = new BigInteger[network.size][];
        Arrays.setAll(laplacian, vertex -> Fractions.zeros(network.size));
        for (int edge = 0; edge < network.links.size(); edge++) {
            Link link = network.links.get(edge);
            addArc(laplacian[link.u()], link.u(), link.v(), weights.numerators[edge]);
            addArc(laplacian[link.v()], link.v(), link.u(), weights.numerators[edge]);
        }
        grounded = new ExactSystem(
                Arrays.stream(free).mapToObj(v -> restrict(laplacian[v])).toArray(BigInteger[][]::new),
                weights.denominator);
    }

    private static void addArc(BigInteger[] row, int from, int to, BigInteger weight) {
        row[from] = row[from].add(weight);
        row[to] = row[to].subtract(weight);
    }

    /**
     * Factors a snapshot of a graph. Parallel edges add, and loops count for nothing.
     *
     * @throws IllegalArgumentException if the graph is directed, or a weight is negative, infinite or NaN
     */
    public static <V, E> ExactOracle<V> of(Graph<V, E> graph) {
        return of(graph, graph::getEdgeWeight);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> ExactOracle<V> of(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        return new ExactOracle<>(graph, weight);
    }

    /** The effective resistance between two vertices; infinite across components. */
    public double resistance(V source, V target) {
        int u = index.of(source);
        int v = index.of(target);
        if (network.root(u) != network.root(v)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] b = new double[network.size];
        b[u] += 1;
        b[v] -= 1;
        Fractions x = extend(groundedSolution(b));
        return Fractions.quotient(x.numerators[u].subtract(x.numerators[v]), x.denominator);
    }

    /** L+ b, the solution with zero mean on each component, rounded to doubles. */
    public double[] solve(double[] b) {
        return extend(groundedSolution(b)).centred(network).toDoubles();
    }

    /**
     * The error of a candidate, relative to L+ b, in the norm sqrt(x'Lx). It is infinite for a candidate that is not
     * finite, or that has energy when the solution has none.
     */
    public double relativeEnergyError(double[] b, double[] candidate) {
        Fractions solution = groundedSolution(b);
        Vectors.requireLength("the candidate", candidate, network.size);
        if (!Vectors.isFinite(candidate)) {
            return Double.POSITIVE_INFINITY;
        }
        Fractions x = Fractions.of(candidate);
        BigInteger[] aboveGround = Arrays.stream(free)
                .mapToObj(v -> x.numerators[v].subtract(x.numerators[network.root(v)]))
                .toArray(BigInteger[]::new);
        return grounded.relativeError(solution, new Fractions(aboveGround, x.denominator));
    }

    private Fractions groundedSolution(double[] b) {
        Vectors.requireFinite("the right-hand side", b, network.size);
        Fractions centred = Fractions.of(b).centred(network);
        return grounded.solution(new Fractions(restrict(centred.numerators), centred.denominator));
    }

    private BigInteger[] restrict(BigInteger[] all) {
        return Arrays.stream(free).mapToObj(vertex -> all[vertex]).toArray(BigInteger[]::new);
    }

    private Fractions extend(Fractions x) {
        BigInteger[] all = Fractions.zeros(network.size);
        for (int i = 0; i < free.length; i++) {
            all[free[i]] = x.numerators[i];
        }
        return new Fractions(all, x.denominator);
    }
}
