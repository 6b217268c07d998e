package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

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
