package dev.ohmic.analytics.internal;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The components that are given clusters, as a graph of their own. A stray one would take a cluster from a real one. */
final class ClusteredPart {
    /** A split is clear if the next eigenvalue is this many times the last, which a path's 4 is not, or this far off. */
    private static final double CLEAR_RATIO = 5;

    private static final double CLEAR_GAP = 0.1;

    private final WeightedGraph graph;

    /** The number here of each vertex of the whole, or -1. */
    private final int[] numbers;

    private ClusteredPart(WeightedGraph whole, int[] components, int count) {
        Components all = whole.components();
        boolean[] kept = new boolean[all.count()];
        Arrays.stream(components, 0, count).forEach(component -> kept[component] = true);
        numbers = new int[whole.vertexCount()];
        int size = 0;
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            numbers[vertex] = kept[all.of(vertex)] ? size++ : -1;
        }
        WeightedGraph.Builder part = WeightedGraph.builder(size);
        for (int edge = 0; edge < whole.edgeCount() && size < numbers.length; edge++) {
            if (numbers[whole.source(edge)] >= 0) {
                part.add(numbers[whole.source(edge)], numbers[whole.target(edge)], whole.weight(edge));
            }
        }
        graph = size == numbers.length ? whole : part.build();
    }

    /**
     * Takes the substantial components, up to one for each cluster. Smaller ones count too if they would just make up the
     * number, and the others show no clear split into that many.
     */
    static ClusteredPart of(WeightedGraph whole, int clusters, Plan plan) {
        Components components = whole.components();
        int[] bySize = IntStream.range(0, components.count())
                .boxed()
                .sorted(Comparator.comparingInt(component -> -components.size(component)))
                .mapToInt(Integer::intValue)
                .toArray();
        double even = (double) whole.vertexCount() / clusters;
        double substantial = Math.min(components.largestSize() / 2.0, Math.max(10, even / 10));
        int major = (int) Arrays.stream(bySize)
                .filter(component -> components.size(component) >= substantial)
                .count();
        int minor = (int) Arrays.stream(bySize)
                .filter(component -> components.size(component) >= Math.max(2, even / 100))
                .count();
        while (Arrays.stream(bySize, 0, major).map(components::size).sum() < clusters) {
            major++;
        }
        ClusteredPart part = new ClusteredPart(whole, bySize, Math.min(major, clusters));
        if (major < clusters && minor == clusters && part.graph.vertexCount() > clusters) {
            ClusterVectors split = ClusterVectors.of(part.graph, clusters, 0, clusters + 1, plan);
            if (split.gapRatio() < CLEAR_RATIO && (split.gap() < CLEAR_GAP || split.supported() < clusters)) {
                return new ClusteredPart(whole, bySize, clusters);
            }
        }
        return part;
    }

    WeightedGraph graph() {
        return graph;
    }

    /** Values by this part's vertices, as values by the whole's. */
    int[] toWhole(int[] values, int elsewhere) {
        return Arrays.stream(numbers)
                .map(number -> number < 0 ? elsewhere : values[number])
                .toArray();
    }
}
