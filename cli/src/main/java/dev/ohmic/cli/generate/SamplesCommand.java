package dev.ohmic.cli.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.sample.Sample;
import dev.ohmic.datasets.sample.Samples;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code ohmic samples}. */
@Command(
        name = "samples",
        description = {"List the bundled graphs, with their sizes and credits.", "Any command takes one as sample:NAME."
        },
        footer = {
            "  ohmic samples",
            "  ohmic sparsify sample:airports -o small.tsv",
            "  ohmic convert sample:lesmis -o lesmis.graphml"
        })
public final class SamplesCommand extends BaseCommand {
    private static final String LANDSCAPE = """
            landscape: a raster of 150 by 240 resistances, for circuit; sample:sites has five sites on it
              Woods and fields with a lake, a river and a road.
              Invented for Ohmic.

            """;

    @Override
    protected void run() throws IOException {
        List<Sample> samples = Samples.names().stream().map(Samples::load).toList();
        if (json()) {
            summary()
                    .put("samples", samples.stream().map(SamplesCommand::fields).toList());
            return;
        }
        for (Sample sample : samples) {
            stdout().write(paragraph(sample).getBytes(UTF_8));
        }
        stdout().write(LANDSCAPE.getBytes(UTF_8));
        summary().line("Give one to any command, as in: ohmic sparsify sample:airports -o small.tsv");
    }

    private static String paragraph(Sample sample) {
        return sample.name() + ": " + Text.count(sample.graph().vertexCount(), "vertex", "vertices") + ", "
                + Text.count(sample.graph().edgeCount(), "edge", "edges") + (sample.weighted() ? ", weighted" : "")
                + "\n  " + sample.description() + "\n  " + sample.credit() + "\n\n";
    }

    private static JsonObject fields(Sample sample) {
        return new JsonObject()
                .put("name", sample.name())
                .put("vertices", sample.graph().vertexCount())
                .put("edges", sample.graph().edgeCount())
                .put("weighted", sample.weighted())
                .put("description", sample.description())
                .put("credit", sample.credit());
    }
}
