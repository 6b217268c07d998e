package dev.ohmic.cli.lab;

import dev.ohmic.cli.files.GraphOptions;
import dev.ohmic.lab.kappa.Sweep;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ohmic lab kappa-graph}. */
@Command(
        name = "kappa-graph",
        description = {
            "The same as kappa, for the edges of a graph.",
            "They are the rows of W^1/2 B. A sample loses rank when it splits a component."
        },
        footer = {
            "  ohmic lab kappa-graph sample:lesmis --report lesmis.html",
            "  ohmic lab kappa-graph graph.tsv --samplers leverage --values 5000,10000,20000 --runs 10"
        })
final class KappaGraphCommand extends SamplingCommand {
    @Parameters(index = "0", paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private String name;

    @Mixin
    private GraphOptions input;

    @Override
    Sweep sweep() throws IOException {
        return Sweep.overRows(input.read(name).graph()).description("The graph " + name + ", whose edges are the rows");
    }
}
