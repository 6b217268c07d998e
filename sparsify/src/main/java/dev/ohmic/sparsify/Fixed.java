package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The edges that must stay, as a user named them: by the numbers of their ends, or as JGraphT's objects. Immutable. */
final class Fixed {
    static final Fixed NONE = new Fixed(new int[0], new int[0], List.of());

    private final int[] sources;
    private final int[] targets;
    private final List<?> objects;

    private Fixed(int[] sources, int[] targets, List<?> objects) {
        this.sources = sources;
        this.targets = targets;
        this.objects = objects;
    }

    static Fixed ofPairs(int[] sources, int[] targets) {
        if (sources.length != targets.length) {
            throw new IllegalArgumentException(
                    "the fixed edges have " + sources.length + " sources but " + targets.length + " targets");
        }
        return new Fixed(sources.clone(), targets.clone(), List.of());
    }

    static Fixed ofObjects(Collection<?> edges) {
        return new Fixed(NONE.sources, NONE.targets, List.copyOf(edges));
    }

    boolean isEmpty() {
        return sources.length == 0 && objects.isEmpty();
    }

    /** The same edges by the numbers that a JGraphT graph's vertices have. */
    Fixed numberedIn(IndexedGraph<?, ?> graph, boolean directed) {
        if (objects.isEmpty()) {
            return this;
        }
        Set<Object> missing = new LinkedHashSet<>(objects);
        int[] places = IntStream.range(0, graph.edges().size())
                .filter(place ->
                        graph.weightAt(place) > 0 && (directed || graph.sourceAt(place) != graph.targetAt(place)))
                .filter(place -> missing.remove(graph.edges().get(place)))
                .toArray();
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    "the fixed edge " + missing.iterator().next() + " is not in the graph, or "
                            + (directed ? "has" : "is a loop or has") + " weight zero");
        }
        return ofPairs(
                Arrays.stream(places).map(graph::sourceAt).toArray(),
                Arrays.stream(places).map(graph::targetAt).toArray());
    }

    /** The pairs as a graph whose weights mean nothing. Arcs go into a graph of copies, which has twice their vertices. */
    WeightedGraph pairs(int vertexCount, boolean directed) {
        int offset = directed ? vertexCount / 2 : 0;
        requireWithin(vertexCount - offset);
        for (int at = 0; at < sources.length && !directed; at++) {
            if (sources[at] == targets[at]) {
                throw new IllegalArgumentException(
                        "the fixed pair (" + sources[at] + ", " + targets[at] + ") is a loop, which is never kept");
            }
        }
        return WeightedGraph.of(
                vertexCount,
                sources,
                Arrays.stream(targets).map(target -> offset + target).toArray());
    }

    private void requireWithin(int vertexCount) {
        if (!objects.isEmpty()) {
            throw new IllegalArgumentException(
                    "fixed edge objects need their JGraphT graph; name these edges by the numbers of their ends");
        }
        for (int at = 0; at < sources.length; at++) {
            if (Math.min(sources[at], targets[at]) < 0 || Math.max(sources[at], targets[at]) >= vertexCount) {
                throw new IllegalArgumentException("the fixed pair (" + sources[at] + ", " + targets[at]
                        + ") is not within the graph's " + vertexCount + " vertices");
            }
        }
    }
}
