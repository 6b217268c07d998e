package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.format.MatrixMarketHeader;
import dev.ohmic.datasets.io.internal.text.Entities;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.OutputStream;

/** The adjacency matrix in Matrix Market's coordinate form. Labels go into comments, which our reader understands. */
public final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    public static void write(Writing graph, OutputStream out) throws IOException {
        Labels labels = graph.labels();
        Bytes head = new Bytes().put("%%MatrixMarket matrix coordinate ");
        head.put(graph.weighted() ? "real " : "pattern ").put(graph.writesArcs() ? "general\n" : "symmetric\n");
        if (!EncodedLabels.countFrom(1, labels)) {
            graph.losses()
                    .add("Matrix Market numbers its rows from 1; the labels are in its comments, where Ohmic"
                            + " finds them and other programs do not");
            for (String label : labels.asList()) {
                head.put(MatrixMarketHeader.LABEL_COMMENT)
                        .put(Entities.encode(label))
                        .put('\n')
                        .drainIfLarge(out);
            }
        }
        long entries = graph.edges().edgeCount() * (graph.bothDirections() ? 2 : 1);
        head.integer(labels.size())
                .put(' ')
                .integer(labels.size())
                .put(' ')
                .integer(entries)
                .put('\n')
                .drain(out);
        graph.writeEdges(out, (text, source, target, weight) -> {
            // A symmetric matrix is stored by its lower triangle.
            boolean arc = graph.directed();
            text.integer((arc ? source : target) + 1L).put(' ').integer((arc ? target : source) + 1L);
            if (graph.weighted()) {
                text.put(' ').number(weight);
            }
            text.put('\n');
        });
        graph.loseAttributes(GraphFormat.MATRIX_MARKET);
    }
}
