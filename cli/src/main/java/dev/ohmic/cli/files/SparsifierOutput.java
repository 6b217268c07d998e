package dev.ohmic.cli.files;

import dev.ohmic.datasets.io.GraphWriter;
import java.io.IOException;
import picocli.CommandLine.Option;

/**
 * The options for writing a sparsifier, as a mixin.
 *
 * <pre>{@code
 * output.check(input, false);
 * try (GraphData data = input.read()) {
 *     output.write(data, sparsify(data));
 * }
 * }</pre>
 */
public final class SparsifierOutput extends GraphOutput {
    @Option(
            names = "--keep-columns",
            order = WRITING + 2,
            description =
                    "Write the kept rows of the input with all their columns, their row number and their new weight.")
    private boolean keepColumns;

    @Override
    public void check() throws IOException {
        if (keepsWeights) {
            super.check();
        } else {
            checkWeighted();
        }
    }

    /** Checks the output, and has the input keep what {@code --keep-columns} will need. Call it before reading. */
    public void check(GraphOptions input, boolean originalWeights) throws IOException {
        keepsWeights = originalWeights;
        check();
        if (keepColumns && isWanted()) {
            input.keepRows();
        }
    }

    @Override
    GraphWriter writer() {
        return super.writer().keepColumns(keepColumns);
    }
}
