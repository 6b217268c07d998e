package dev.ohmic.cli.analyze;

import dev.ohmic.analytics.Clusters;
import dev.ohmic.analytics.ElectricalNetwork;
import dev.ohmic.analytics.SpreadLabels;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Turns the clusters of one graph, or the labels spread over it, into a table and a summary. */
final class Learning {
    private static final int MOST_SHOWN = 10;
    private static final int MOST_LISTED = 1000;

    private final WeightedGraph graph;
    private final Labels vertices;
    private final ElectricalNetwork network;
    private final Summary summary;

    Learning(GraphData data, ElectricalNetwork network, Summary summary) {
        graph = data.graph();
        vertices = data.labels();
        this.network = network;
        this.summary = summary;
    }

    TableWriter clusters(int count, OptionalDouble regularisation, IntUnaryOperator twinOf) {
        Clusters clusters = network.clusters(count, regularisation, twinOf);
        List<Integer> sizes =
                IntStream.range(0, clusters.count()).mapToObj(clusters::size).toList();
        double[] eigenvalues = clusters.eigenvalues();
        summary.put("clusters", clusters.count())
                .put("sizes", sizes)
                .put("eigenvalues", eigenvalues)
                .put("regularisation", clusters.regularisation())
                .put("unplaced", clusters.unplacedCount());
        summary.line(Text.count(clusters.count(), "cluster", "clusters") + ", of sizes "
                        + shown(sizes.stream().map(String::valueOf).toList(), sizes.size()))
                .line("  from the eigenvalues " + Text.number(eigenvalues[0]) + " down to "
                        + Text.number(eigenvalues[count - 1]) + ", with "
                        + (clusters.regularisation() > 0
                                ? "a regularisation of " + Text.number(clusters.regularisation(), 2)
                                : "no regularisation"));
        clusters.warnings().forEach(summary::warning);
        return vertexRows().numbers("cluster", clusters::of);
    }

    TableWriter labels(Map<Integer, String> known) {
        SpreadLabels<String> spread = network.spreadLabels(known);
        int[] unreached = spread.unreached();
        List<String> names = IntStream.of(unreached)
                .limit(MOST_LISTED)
                .mapToObj(vertices::label)
                .toList();
        summary.put("classes", spread.classes().size())
                .put("given", known.size())
                .put("unreached", unreached.length)
                .put("unreachedVertices", names);
        summary.line("labels: " + Text.count(spread.classes().size(), "class", "classes") + ", spread from "
                + Text.count(known.size(), "vertex", "vertices") + " to "
                + Text.count(graph.vertexCount() - known.size() - unreached.length) + " more");
        if (unreached.length > 0) {
            summary.warning("no label can reach " + Text.count(unreached.length, "vertex", "vertices")
                    + ", written with a blank label and confidence 0: "
                    + shown(names.stream().map(name -> "'" + name + "'").toList(), unreached.length));
        }
        return vertexRows()
                .texts("label", vertex -> spread.label(vertex).orElse(""))
                .numbers("confidence", spread::confidence);
    }

    private TableWriter vertexRows() {
        return TableWriter.rows(graph.vertexCount()).labels("vertex", vertices, vertex -> vertex);
    }

    private static String shown(List<String> first, int total) {
        return String.join(", ", first.subList(0, Math.min(total, MOST_SHOWN)))
                + (total > MOST_SHOWN ? " and " + Text.count(total - MOST_SHOWN) + " more" : "");
    }
}
