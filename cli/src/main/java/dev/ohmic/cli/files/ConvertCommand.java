package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.datasets.io.GraphData;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic convert}. */
@Command(
        name = "convert",
        description = "Write a graph in another format, with its repeats merged.",
        footer = {
            "  ohmic convert network.gml -o network.graphml",
            "  ohmic convert trips.csv --source from --target to --weight riders -o trips.mtx.gz",
            "  ohmic convert sample:karate --both-directions"
        })
public final class ConvertCommand extends BaseCommand {
    @Mixin
    private GraphInput input;

    @Option(names = "--directed", description = "Keep arcs as arcs, through an out-copy and an in-copy of each vertex.")
    private boolean directed;

    @Mixin
    private GraphOutput output;

    @Override
    protected void run() throws IOException {
        input.directed(directed);
        input.leaveImplied();
        output.check();
        try (GraphData data = input.read()) {
            stopwatch().lap("read");
            output.write(data);
            stopwatch().lap("write");
        }
        summary().put("seconds", stopwatch().seconds());
    }
}
