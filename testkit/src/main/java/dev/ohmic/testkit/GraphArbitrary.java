package dev.ohmic.testkit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/**
 * One family of random graphs, from {@link GraphArbitraries}. Immutable: each option returns a copy.
 *
 * <p>Every sample is a fresh, modifiable graph that prints as an edge list. It shrinks by deleting vertices, contracting
 * and deleting edges, and rounding weights, and never leaves its family or its ranges of sizes and weights.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class GraphArbitrary<V, E> implements Arbitrary<Graph<V, E>> {
    private static final int DEFAULT_MAX_VERTICES = 16;

    /**
     * Makes an edge object, which must equal no other edge of its graph.
     *
     * @param <V> the vertex class
     * @param <E> the edge class
     */
    @FunctionalInterface
    public interface EdgeFactory<V, E> {
        /** The edge between two vertices. The graph holds the weight too, so the edge need not. */
        E create(V source, V target, double weight);
    }

    private final Rules rules;
    private final IntFunction<? extends V> vertexOf;
    private final EdgeFactory<? super V, ? extends E> edgeOf;
    private final @Nullable Supplier<E> edgeSupplier;

    private GraphArbitrary(
            Rules rules,
            IntFunction<? extends V> vertexOf,
            EdgeFactory<? super V, ? extends E> edgeOf,
            @Nullable Supplier<E> edgeSupplier) {
        this.rules = rules;
        this.vertexOf = vertexOf;
        this.edgeOf = edgeOf;
        this.edgeSupplier = edgeSupplier;
    }

    static GraphArbitrary<Integer, DefaultWeightedEdge> of(Family family, double spread) {
        return new GraphArbitrary<>(
                new Rules(family, family.fewestVertices(), DEFAULT_MAX_VERTICES, new WeightRange(spread)),
                Integer::valueOf,
                (source, target, weight) -> new DefaultWeightedEdge(),
                DefaultWeightedEdge::new);
    }

    /**
     * Gives graphs from {@code min} to {@code max} vertices. A minimum below the family's own, which is 2 or for wide
     * weights 3, is raised to it. Shrinking stops at the minimum, so keep that low.
     */
    public GraphArbitrary<V, E> vertices(int min, int max) {
        int fewest = Math.max(min, rules.family().fewestVertices());
        if (min < 0 || max < fewest || max > DenseOracle.MAX_VERTICES) {
            throw new IllegalArgumentException("the range of vertices must rise, reach "
                    + rules.family().fewestVertices() + " and lie within 0 to " + DenseOracle.MAX_VERTICES
                    + ", not " + min + " to " + max);
        }
        return with(new Rules(rules.family(), fewest, max, rules.weights()));
    }

    /** Draws weights from 1/sqrt(spread) to sqrt(spread), for a spread from 1 (all weights 1) to 1e100. */
    public GraphArbitrary<V, E> weightSpread(double spread) {
        return with(new Rules(rules.family(), rules.minVertices(), rules.maxVertices(), new WeightRange(spread)));
    }

    /**
     * Builds the graphs on other classes. They then have no edge supplier, so an edge is added with its object.
     *
     * @param vertices gives a distinct vertex for each number from 0
     */
    public <W, F> GraphArbitrary<W, F> on(IntFunction<? extends W> vertices, EdgeFactory<W, F> edges) {
        return new GraphArbitrary<>(rules, vertices, edges, null);
    }

    private GraphArbitrary<V, E> with(Rules newRules) {
        return new GraphArbitrary<>(newRules, vertexOf, edgeOf, edgeSupplier);
    }

    @Override
    public RandomGenerator<Graph<V, E>> generator(int genSize) {
        return random -> new ShrinkableGraph<>(new Drawing(rules, random).draw(), rules, this::build);
    }

    /**
     * There are no separate edge cases, because the generator itself often draws the smallest sizes and the extreme
     * shapes.
     */
    @Override
    public EdgeCases<Graph<V, E>> edgeCases(int maxEdgeCases) {
        return EdgeCases.none();
    }

    private Graph<V, E> build(Shape shape) {
        Graph<V, E> graph = new PrintedGraph<>(edgeSupplier);
        List<V> vertices =
                IntStream.range(0, shape.size()).<V>mapToObj(vertexOf).toList();
        for (V vertex : vertices) {
            if (!graph.addVertex(vertex)) {
                throw new IllegalArgumentException("vertices must be distinct, but " + vertex + " came twice");
            }
        }
        for (Link link : shape.links()) {
            V source = vertices.get(link.u());
            V target = vertices.get(link.v());
            E edge = edgeOf.create(source, target, link.weight());
            if (graph.containsEdge(edge)) {
                throw new IllegalArgumentException("edges must be distinct, but " + edge + " came twice");
            }
            graph.addEdge(source, target, edge);
            graph.setEdgeWeight(edge, link.weight());
        }
        return graph;
    }
}
