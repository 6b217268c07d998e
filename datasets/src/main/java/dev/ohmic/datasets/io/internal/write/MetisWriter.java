package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** METIS: a line of neighbours for each vertex. */
public final class MetisWriter {
    /** The reason for refusing any other weight. */
    public static final String WHOLE_WEIGHTS = "METIS holds only whole weights up to 2,147,483,647";

    private MetisWriter() {}

    public static void write(Writing writing, WeightedGraph graph, OutputStream out) throws IOException {
        int[] start = new int[graph.vertexCount() + 1];
        double total = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            requireWhole(writing, graph, edge);
            start[graph.target(edge) + 1]++;
            total += 2 * writing.shown(graph.weight(edge));
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] byTarget = new int[graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            byTarget[next[graph.target(edge)]++] = edge;
        }
        Bytes head = new Bytes().integer(graph.vertexCount()).put(' ').integer(graph.edgeCount());
        head.put(writing.weighted() ? " 1\n" : "\n").drain(out);
        new ParallelRows(out, writing.execution()).write(graph.vertexCount(), (text, vertex) -> {
            int lower = start[vertex + 1] - start[vertex];
            for (int at = 0; at < lower + graph.firstEdge(vertex + 1) - graph.firstEdge(vertex); at++) {
                int edge = at < lower ? byTarget[start[vertex] + at] : graph.firstEdge(vertex) + at - lower;
                text.put(at == 0 ? "" : " ").integer(1L + (at < lower ? graph.source(edge) : graph.target(edge)));
                if (writing.weighted()) {
                    text.put(' ').number(writing.shown(graph.weight(edge)));
                }
            }
            text.put('\n');
        });
        if (!EncodedLabels.countFrom(1, writing.labels())) {
            writing.losses().add("METIS has no labels, so the vertices are numbered from 1; GraphML and GML keep them");
        }
        if (total > Integer.MAX_VALUE) {
            writing.losses()
                    .add(
                            "the weights add up to " + Words.number((long) total)
                                    + " over both ends of the edges, which"
                                    + " overflows the 32 bits that METIS is mostly built with; scale them down, or use a 64-bit build");
        }
        writing.loseAttributes(GraphFormat.METIS);
    }

    private static void requireWhole(Writing writing, WeightedGraph graph, int edge) {
        double weight = writing.shown(graph.weight(edge));
        if (!Decimals.isWhole(weight) || weight > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(WHOLE_WEIGHTS + ", but the edge "
                    + Words.list(List.of(
                            writing.labels().label(graph.source(edge)),
                            writing.labels().label(graph.target(edge))))
                    + " has " + Decimals.shortest(weight) + "; write an edge list, Matrix Market or GraphML");
        }
    }
}
