package dev.ohmic.cli.python;

import dev.ohmic.analytics.Clusters;
import dev.ohmic.analytics.Cut;
import dev.ohmic.analytics.SpreadLabels;
import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.WeightedGraph;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Arrays for what the library gives or takes one vertex at a time. */
public final class Bulk {
    private Bulk() {}

    /** The labels, which must be {@linkplain Labels#areIntegers integers}. */
    public static long[] integers(Labels labels) {
        return IntStream.range(0, labels.size()).mapToLong(labels::integer).toArray();
    }

    /** All the labels in a row, in UTF-8. {@link #lengths} tells them apart, as a label may hold any character. */
    public static byte[] joined(Labels labels) {
        return String.join("", labels.asList()).getBytes(StandardCharsets.UTF_8);
    }

    /** The length of each label, in code points. */
    public static int[] lengths(Labels labels) {
        return labels.asList().stream()
                .mapToInt(label -> label.codePointCount(0, label.length()))
                .toArray();
    }

    /** The same edges on other vertices: vertex v becomes {@code numbers[v]}. */
    public static WeightedGraph renumbered(WeightedGraph graph, int[] numbers, int vertexCount) {
        EdgeArrays edges = EdgeArrays.of(
                graph.edgeCount(),
                edge -> numbers[graph.source(edge)],
                edge -> numbers[graph.target(edge)],
                graph::weight);
        return WeightedGraph.of(vertexCount, edges.sources, edges.targets, edges.weights);
    }

    public static int[] assignment(Clusters clusters, int vertexCount) {
        return IntStream.range(0, vertexCount).map(clusters::of).toArray();
    }

    /** Each vertex's twin from an array, or itself if that is empty. */
    public static IntUnaryOperator twins(int[] first) {
        return first.length == 0 ? IntUnaryOperator.identity() : vertex -> first[vertex];
    }

    /** The map that gives {@code vertices[i]} the value {@code values[i]}. */
    public static Map<Integer, Integer> byVertex(int[] vertices, int[] values) {
        return byVertex(vertices, at -> values[at]);
    }

    public static Map<Integer, Double> byVertex(int[] vertices, double[] values) {
        return byVertex(vertices, at -> values[at]);
    }

    public static Map<Integer, String> byVertex(int[] vertices, String[] values) {
        return byVertex(vertices, at -> values[at]);
    }

    private static <T> Map<Integer, T> byVertex(int[] vertices, Function<Integer, T> valueAt) {
        return IntStream.range(0, vertices.length).boxed().collect(Collectors.toMap(at -> vertices[at], valueAt));
    }

    public static int[] side(Cut<Integer> cut) {
        return cut.side().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The rows one after another. */
    public static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The class of each vertex, or -1. */
    public static int[] classes(SpreadLabels<Integer> spread, int vertexCount) {
        return IntStream.range(0, vertexCount)
                .map(vertex -> spread.label(vertex).orElse(-1))
                .toArray();
    }

    public static double[] confidences(SpreadLabels<Integer> spread, int vertexCount) {
        return IntStream.range(0, vertexCount).mapToDouble(spread::confidence).toArray();
    }

    /** The vertex of each cell, row by row, or -1. */
    public static int[] vertices(Landscape landscape) {
        int[] vertices = new int[landscape.rows() * landscape.columns()];
        Arrays.setAll(vertices, cell -> landscape.vertex(cell / landscape.columns(), cell % landscape.columns()));
        return vertices;
    }

    /** The same for a raster that was read. */
    public static int[] vertices(GraphData data, Georeference place) {
        int[] vertices = new int[place.rows() * place.columns()];
        Arrays.setAll(vertices, data::vertexOfCell);
        return vertices;
    }
}
