package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.parquet.ParquetWriter;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An edge to a row of Parquet, in the columns source, target and perhaps weight. */
public final class ParquetEdgesWriter {
    private ParquetEdgesWriter() {}

    public static void write(Writing graph, OutputStream out) throws IOException {
        Labels labels = graph.labels();
        int width = graph.weighted() ? 3 : 2;
        ParquetWriter.Type ends = ParquetWriter.Type.of(labels);
        ParquetWriter parquet = new ParquetWriter(
                out,
                List.of("source", "target", "weight").subList(0, width),
                List.of(ends, ends, ParquetWriter.Type.REAL).subList(0, width));
        boolean[] touched = new boolean[labels.size()];
        graph.forEachEdge(graph.bothDirections(), (source, target, weight) -> {
            parquet.label(labels, source).label(labels, target);
            if (graph.weighted()) {
                parquet.real(weight);
            }
            parquet.endRow();
            touched[source] = true;
            touched[target] = true;
        });
        parquet.finish();
        graph.loseIsolated(touched);
        graph.loseAttributes(GraphFormat.PARQUET);
    }
}
