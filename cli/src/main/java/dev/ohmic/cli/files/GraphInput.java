package dev.ohmic.cli.files;

import dev.ohmic.datasets.io.GraphData;
import java.io.IOException;
import picocli.CommandLine.Parameters;

/** The first argument GRAPH with the options for reading it: {@code @Mixin GraphInput input}, then {@link #read()}. */
public final class GraphInput extends AnyGraphOptions {
    @Parameters(index = "0", paramLabel = "GRAPH", description = GRAPH_HELP)
    private String name;

    /** The argument as it was typed. */
    public String name() {
        return name;
    }

    /** Reads the graph. Close the result if it may be spilled. */
    public GraphData read() throws IOException {
        return read(name);
    }
}
