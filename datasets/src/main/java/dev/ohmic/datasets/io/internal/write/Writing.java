package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A graph on its way out.
 *
 * @param weighted whether weights are written
 * @param resistances whether they are written as their reciprocals
 * @param directed whether the edges are those of a graph of copies, and the labels those of the copied vertices
 * @param losses collects what the format cannot hold
 */
public record Writing(
        EdgeSource edges,
        Labels labels,
        Attributes attributes,
        boolean weighted,
        boolean resistances,
        boolean bothDirections,
        boolean directed,
        Execution execution,
        List<String> losses) {

    /** Whether the order of the ends in the file means something. */
    boolean writesArcs() {
        return directed || bothDirections;
    }

    /** The vertex whose label stands for a vertex of the graph. */
    int plain(int vertex) {
        return vertex < labels.size() ? vertex : vertex - labels.size();
    }

    String label(int vertex) {
        return labels.label(plain(vertex));
    }

    /** The number that stands for a conductance in the file. */
    double shown(double conductance) {
        double shown = resistances ? Decimals.reciprocal(conductance) : conductance;
        if (Double.isInfinite(shown)) {
            throw new IllegalArgumentException("the weight " + Decimals.shortest(conductance)
                    + " is too small to be written as a resistance; scale the weights");
        }
        return shown;
    }

    /** Writes each edge, once or both ways, with its weight as it is to be shown. */
    void writeEdges(OutputStream out, ParallelRows.Edge edge) throws IOException {
        new ParallelRows(out, execution).write(edges, (text, source, target, weight) -> {
            edge.append(text, source, plain(target), shown(weight));
            if (bothDirections) {
                edge.append(text, target, source, shown(weight));
            }
        });
    }

    /** Takes an edge between two places among the labels. */
    interface EdgeSink {
        void take(int source, int target, double weight) throws IOException;
    }

    /** Passes on the edges in order, on one thread, with their weights as they are to be shown. An arc has one way only. */
    void forEachEdge(boolean bothWays, EdgeSink sink) throws IOException {
        try {
            for (int partition = 0; partition < edges.partitionCount(); partition++) {
                edges.scan(partition, (sources, targets, weights, count) -> {
                    for (int at = 0; at < count; at++) {
                        pass(sources[at], plain(targets[at]), shown(weights[at]), bothWays && !directed, sink);
                    }
                });
                execution.report("writing", partition + 1, edges.partitionCount());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void pass(int source, int target, double weight, boolean bothWays, EdgeSink sink) {
        try {
            sink.take(source, target, weight);
            if (bothWays) {
                sink.take(target, source, weight);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reports the vertices that no edge touched. */
    void loseIsolated(boolean[] touched) {
        int isolated = 0;
        for (boolean inAnEdge : touched) {
            isolated += inAnEdge ? 0 : 1;
        }
        if (isolated > 0) {
            losses.add("a list of edges leaves out " + Words.count(isolated, "isolated vertex")
                    + "; GraphML, GML, Matrix Market and .npz keep every vertex");
        }
    }

    /** Reports the first label that other programs will not read as it is. The sentence goes on after the label. */
    void warnOfLabels(Predicate<String> misread, String sentence) {
        for (int vertex = 0; vertex < labels.size() && !labels.areIntegers(); vertex++) {
            if (misread.test(labels.label(vertex))) {
                losses.add("a label such as " + Words.quote(labels.label(vertex)) + " " + sentence);
                return;
            }
        }
    }

    Map<String, String> attributesOfEdge(int source, int target) {
        return attributes.edges.values.isEmpty()
                ? Map.of()
                : attributes.edges.of(Attributes.pair(labels.label(source), labels.label(plain(target)), directed));
    }

    void loseAttributes(GraphFormat format) {
        if (!attributes.isEmpty()) {
            losses.add("the input's attributes have no place in " + format.phrase() + "; GraphML and GML keep them");
        }
    }
}
