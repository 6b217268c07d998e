package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.layout.LayoutSearch;
import dev.ohmic.graph.Labels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An edge to a line: between tabs with no header, or as CSV under the header that Gephi needs. */
public final class EdgeListWriter {
    /** More than a reader looks at to decide a layout. */
    private static final int TRIED_EDGES = 200;

    /** Below any number that a reader could take for a Unix time. */
    private static final long LEAST_TIME = 100_000_000;

    private EdgeListWriter() {}

    public static void write(Writing graph, CellStyle style, OutputStream out) throws IOException {
        boolean csv = style != CellStyle.TABS;
        boolean weighted = graph.weighted();
        EncodedLabels labels = new EncodedLabels(graph.labels(), style::cell);
        Bytes head = new Bytes();
        if (csv) {
            head.put(weighted ? "Source,Target,Weight,Type\n" : "Source,Target,Type\n");
        } else if (needsComment(graph, labels)) {
            head.put(weighted ? "# source\ttarget\tweight\n" : "# source\ttarget\n");
            graph.losses()
                    .add(
                            "the first edges would pass for a header or for another format, so a comment names the columns;"
                                    + " igraph stops at it, and reads GraphML instead");
        }
        head.drain(out);
        byte[] ending =
                (!csv ? "\n" : graph.writesArcs() ? ",Directed\n" : ",Undirected\n").getBytes(StandardCharsets.UTF_8);
        char separator = style.separator();

        boolean[] touched = new boolean[graph.labels().size()];
        graph.writeEdges(out, (text, source, target, weight) -> {
            labels.append(text, source).put(separator);
            labels.append(text, target);
            if (weighted) {
                text.put(separator).number(weight);
            }
            text.put(ending);
            touch(touched, source);
            touch(touched, target);
        });
        graph.loseIsolated(touched);
        if (!csv) {
            graph.warnOfLabels(
                    label -> label.contains("#"),
                    "is cut at its # by NetworkX, unless that is given comments=None; CSV and GraphML keep it");
            graph.warnOfLabels(
                    label -> label.contains(" ") || !style.cell(label).equals(label),
                    "holds a blank or needs quotes, which the edge lists of NetworkX and igraph do not have; CSV and GraphML keep it");
        }
        graph.loseAttributes(csv ? GraphFormat.CSV : GraphFormat.EDGE_LIST);
    }

    /** Stores only once, so that threads do not fight over cache lines. */
    private static void touch(boolean[] touched, int vertex) {
        if (!touched[vertex]) {
            touched[vertex] = true;
        }
    }

    /** Tries the first rows on our own reader. Small integers are always taken for what they are. */
    private static boolean needsComment(Writing graph, EncodedLabels encoded) throws IOException {
        Labels labels = graph.labels();
        if (graph.edges().edgeCount() == 0
                || (labels.areIntegers() && labels.integer(labels.size() - 1) < LEAST_TIME)) {
            return false;
        }
        Bytes rows = new Bytes();
        int[] count = {0};
        for (int partition = 0; partition < graph.edges().partitionCount() && count[0] < TRIED_EDGES; partition++) {
            graph.edges().scan(partition, (sources, targets, weights, size) -> {
                for (int at = 0; at < size && count[0] < TRIED_EDGES; at++, count[0]++) {
                    row(rows, graph, encoded, sources[at], graph.plain(targets[at]), weights[at]);
                    if (graph.bothDirections()) {
                        row(rows, graph, encoded, targets[at], sources[at], weights[at]);
                    }
                }
            });
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        rows.drain(bytes);
        return !LayoutSearch.isPlainList(bytes.toByteArray(), graph.weighted());
    }

    private static void row(Bytes text, Writing graph, EncodedLabels labels, int source, int target, double weight) {
        labels.append(labels.append(text, source).put('\t'), target);
        (graph.weighted() ? text.put('\t').number(graph.shown(weight)) : text).put('\n');
    }
}
