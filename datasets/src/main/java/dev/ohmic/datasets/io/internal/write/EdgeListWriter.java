package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An edge to a line: between tabs with no header, or as CSV under the header that Gephi needs. */
public final class EdgeListWriter {
    private EdgeListWriter() {}

    public static void write(Writing graph, CellStyle style, OutputStream out) throws IOException {
        boolean csv = style != CellStyle.TABS;
        boolean weighted = graph.weighted();
        Bytes head = new Bytes();
        if (csv) {
            head.put(weighted ? "Source,Target,Weight,Type\n" : "Source,Target,Type\n");
        } else if (!weighted && hasTexts(graph.labels())) {
            // Without a number in it, nothing else would tell the first edge from a header.
            head.put("# source\ttarget\n");
        }
        head.drain(out);
        byte[] ending =
                (!csv ? "\n" : graph.writesArcs() ? ",Directed\n" : ",Undirected\n").getBytes(StandardCharsets.UTF_8);
        char separator = style.separator();
        EncodedLabels labels = new EncodedLabels(graph.labels(), style::cell);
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
        reportIsolated(touched, graph.losses());
        graph.loseAttributes(csv ? GraphFormat.CSV : GraphFormat.EDGE_LIST);
    }

    /** Stores only once, so that threads do not fight over cache lines. */
    private static void touch(boolean[] touched, int vertex) {
        if (!touched[vertex]) {
            touched[vertex] = true;
        }
    }

    private static boolean hasTexts(Labels labels) {
        return !labels.areIntegers() && labels.asList().stream().anyMatch(label -> Numbers.plainInteger(label) < 0);
    }

    private static void reportIsolated(boolean[] touched, List<String> losses) {
        int isolated = 0;
        for (boolean inAnEdge : touched) {
            isolated += inAnEdge ? 0 : 1;
        }
        if (isolated > 0) {
            losses.add("a list of edges leaves out " + Words.count(isolated, "isolated vertex")
                    + "; GraphML, GML and Matrix Market keep every vertex");
        }
    }
}
