package dev.ohmic.testkit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/** Assertions on a {@link DenseOracle}. A failure is an {@link AssertionError} that shows what breaks the claim. */
public final class GraphAssertions {
    private static final double RATIO_SLACK = 1e-10;
    private static final double ERROR_SLACK = 1e-13;

    private GraphAssertions() {}

    /**
     * Asserts that (1 - epsilon) L_G &lt;= L_H &lt;= (1 + epsilon) L_G, allowing 1e-10 for rounding. H need not be a
     * subgraph of G. A failure shows the worst vector, and a cut if one of that vector's level sets fails too.
     */
    public static <V, E, F> void assertSparsifier(Graph<V, E> original, Graph<V, F> sparsifier, double epsilon) {
        assertSparsifier(original, original::getEdgeWeight, sparsifier, epsilon);
    }

    /** The same, with the original's weights from a function of its edges. The sparsifier has its own. */
    public static <V, E, F> void assertSparsifier(
            Graph<V, E> original, ToDoubleFunction<? super E> weight, Graph<V, F> sparsifier, double epsilon) {
        assertSparsifier(original, weight, sparsifier, sparsifier::getEdgeWeight, epsilon);
    }

    /** The same, with a function for the weights of each graph. */
    public static <V, E, F> void assertSparsifier(
            Graph<V, E> original,
            ToDoubleFunction<? super E> weight,
            Graph<V, F> sparsifier,
            ToDoubleFunction<? super F> newWeight,
            double epsilon) {
        requireBound("epsilon", epsilon);
        String claim = "not a " + epsilon + "-sparsifier: ";
        for (V vertex : sparsifier.vertexSet()) {
            if (!original.containsVertex(vertex)) {
                throw new AssertionError(claim + "the original has no vertex " + vertex);
            }
        }
        DenseOracle<V> oracle = DenseOracle.of(original, weight);
        Pencil pencil = oracle.pencil(sparsifier, newWeight);
        DoublePredicate fails = ratio -> Math.abs(ratio - 1) > epsilon + RATIO_SLACK;
        if (pencil.distortion() <= epsilon + RATIO_SLACK) {
            return;
        }
        boolean tooHigh = pencil.lambdaMax() - 1 >= 1 - pencil.lambdaMin();
        double[] x = tooHigh ? pencil.maxVector() : pencil.minVector();
        Network g = oracle.network();
        Network h = oracle.networkOf(sparsifier, newWeight);
        throw new AssertionError(claim + "the distortion is " + pencil.distortion()
                + " (lambdaMin " + pencil.lambdaMin() + ", lambdaMax " + pencil.lambdaMax() + ")"
                + failingCut(oracle.vertices(), g, h, x, fails)
                + "\nthe vector " + show(oracle.vertices(), x) + " has energy " + inBoth(g, h, x));
    }

    /**
     * Asserts that x is within a relative tolerance of L+ b in the energy norm, allowing 1e-13 for rounding. Vectors
     * follow the order of {@code vertexSet()}, and b is projected to zero mean on each component. A failure shows the
     * solution and the edge that holds the most error.
     */
    public static <V, E> void assertSolves(Graph<V, E> graph, double[] b, double[] x, double tolerance) {
        assertSolves(graph, graph::getEdgeWeight, b, x, tolerance);
    }

    /** The same, with weights from a function of the edges. */
    public static <V, E> void assertSolves(
            Graph<V, E> graph, ToDoubleFunction<? super E> weight, double[] b, double[] x, double tolerance) {
        requireBound("the tolerance", tolerance);
        DenseOracle<V> oracle = DenseOracle.of(graph, weight);
        double error = oracle.relativeEnergyError(b, x);
        if (error <= tolerance + ERROR_SLACK) {
            return;
        }
        List<V> vertices = oracle.vertices();
        double[] solution = oracle.solve(b);
        double[] difference = Vectors.subtract(x, solution);
        String worstEdge = oracle.network().links.stream()
                .max(Comparator.comparingDouble(link -> Math.sqrt(link.weight()) * Math.abs(drop(difference, link))))
                .map(link -> "\nthe drop from " + vertices.get(link.u()) + " to " + vertices.get(link.v())
                        + " (weight " + link.weight() + ") is " + drop(x, link) + " and should be "
                        + drop(solution, link))
                .orElse("");
        throw new AssertionError("not a solution within " + tolerance + ": the relative error in the energy norm is "
                + error + worstEdge + "\ngiven    " + show(vertices, x) + "\nsolution " + show(vertices, solution));
    }

    private static double drop(double[] x, Link link) {
        return x[link.u()] - x[link.v()];
    }

    /**
     * Describes the level-set cut of x whose weight changes most, by listing its smaller side. It is empty if every
     * such cut passes.
     */
    private static String failingCut(List<?> vertices, Network g, Network h, double[] x, DoublePredicate fails) {
        return Arrays.stream(x)
                .distinct()
                .mapToObj(level -> smallerSide(g.indicator(vertex -> x[vertex] >= level)))
                .filter(cut -> fails.test(h.energy(cut) / g.energy(cut)))
                .max(Comparator.comparingDouble(cut -> Math.abs(h.energy(cut) / g.energy(cut) - 1)))
                .map(cut -> "\nthe cut around " + members(vertices, cut) + " weighs " + inBoth(g, h, cut))
                .orElse("");
    }

    private static double[] smallerSide(double[] cut) {
        return 2 * Arrays.stream(cut).sum() <= cut.length
                ? cut
                : Arrays.stream(cut).map(inside -> 1 - inside).toArray();
    }

    private static String inBoth(Network g, Network h, double[] x) {
        return g.energy(x) + " in the original and " + h.energy(x) + " in the sparsifier";
    }

    private static String members(List<?> vertices, double[] cut) {
        return IntStream.range(0, cut.length)
                .filter(vertex -> cut[vertex] > 0)
                .mapToObj(vertex -> String.valueOf(vertices.get(vertex)))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String show(List<?> vertices, double[] x) {
        return IntStream.range(0, x.length)
                .mapToObj(vertex -> vertices.get(vertex) + "=" + x[vertex])
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static void requireBound(String name, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " must be finite and not negative, not " + value);
        }
    }
}
