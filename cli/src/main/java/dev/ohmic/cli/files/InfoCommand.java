package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic info}. */
@Command(
        name = "info",
        description = "Show how a graph is read, its size, and about how small a sparsifier would be.",
        footer = {
            "  ohmic info edges.csv",
            "  ohmic info contacts.txt --unweighted --duplicates sum --json",
            "  ohmic info sample:airports"
        })
public final class InfoCommand extends BaseCommand {
    private static final double EPSILON = 0.5;

    @Mixin
    private GraphInput input;

    @Option(names = "--directed", description = "Keep arcs as arcs, through an out-copy and an in-copy of each vertex.")
    private boolean directed;

    @Override
    protected void run() throws IOException {
        input.directed(directed);
        GraphData data = input.read();
        WeightedGraph graph = data.graph();
        data.report().evidence().forEach(choice -> summary().line("  chose " + choice));
        stopwatch().lap("read");
        GraphProfile profile = GraphProfile.of(graph);
        summary().put("totalWeight", graph.totalWeight());
        summary()
                .put("largestComponent", graph.components().largestSize())
                .put("isolatedVertices", profile.isolatedVertices());
        if (graph.components().count() > 1) {
            summary()
                    .line("components: the largest has "
                            + Text.count(graph.components().largestSize(), "vertex", "vertices")
                            + (profile.isolatedVertices() == 0
                                    ? ""
                                    : "; " + Text.count(profile.isolatedVertices(), "vertex is", "vertices are")
                                            + " isolated"));
        }
        summary().line("degrees: " + show("degree", profile.degrees()));
        summary().line("weights: " + show("weight", profile.weights()) + ", total " + Text.number(graph.totalWeight()));
        predict(graph);
        stopwatch().lap("compute");
        summary().put("seconds", stopwatch().seconds());
    }

    private void predict(WeightedGraph graph) {
        long kept = graph.edgeCount() == 0
                ? 0
                : Sparsifier.epsilon(EPSILON).execution(execution()).predictedEdges(graph);
        summary().put("predictedEdges", kept);
        summary()
                .line("a sparsifier at epsilon " + Text.number(EPSILON) + " would keep "
                        + (kept < graph.edgeCount()
                                ? "about " + Text.count(kept, "edge", "edges") + " ("
                                        + Text.percent((double) kept / graph.edgeCount()) + ")"
                                : "about every edge: the graph is sparse already"));
    }

    private String show(String field, GraphProfile.Spread spread) {
        summary()
                .object(field)
                .put("min", spread.min())
                .put("mean", spread.mean())
                .put("max", spread.max());
        if (Double.isNaN(spread.mean())) {
            return "none";
        }
        return spread.min() == spread.max()
                ? "all " + Text.number(spread.min())
                : Text.number(spread.min()) + " to " + Text.number(spread.max()) + ", mean "
                        + Text.number(spread.mean());
    }
}
