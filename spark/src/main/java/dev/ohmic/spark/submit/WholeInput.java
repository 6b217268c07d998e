package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.ReadReport;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads a file that cannot be cut at its lines, such as GraphML or a NumPy archive, on the driver. */
final class WholeInput {
    /** Some edges, where a loop of weight 0 stands for a vertex that has none. */
    private static final class Piece implements Serializable {
        private static final long serialVersionUID = 1;

        final int[] sources;
        final int[] targets;
        final double[] weights;

        Piece(int[] sources, int[] targets, double[] weights) {
            this.sources = sources;
            this.targets = targets;
            this.weights = weights;
        }
    }

    private static final int PIECE_EDGES = 1 << 15;

    private WholeInput() {}

    static OpenedEdges open(SparkSession spark, FileSystem system, DataFile file, GraphReader reader)
            throws IOException {
        GraphData data;
        try (InputStream in = system.open(file.path())) {
            data = reader.read(Input.of(in, file.name()));
        }
        WeightedGraph graph = data.graph();
        Labels plain = data.directed() ? data.sides().orElseThrow().left() : data.labels();
        int targetOffset = graph.vertexCount() - plain.size();
        int[] isolated = IntStream.range(0, plain.size())
                .filter(vertex -> graph.degree(vertex) == 0 && graph.degree(targetOffset + vertex) == 0)
                .toArray();
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(isolated, isolated, new double[isolated.length])));
        for (int from = 0; from < graph.edgeCount(); from += PIECE_EDGES) {
            int[] edges = IntStream.range(from, Math.min(graph.edgeCount(), from + PIECE_EDGES))
                    .toArray();
            pieces.add(new Piece(
                    IntStream.of(edges).map(graph::source).toArray(),
                    IntStream.of(edges)
                            .map(edge -> graph.target(edge) - targetOffset)
                            .toArray(),
                    IntStream.of(edges).mapToDouble(graph::weight).toArray()));
        }
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Broadcast<String[]> labels = context.broadcast(plain.asList().toArray(String[]::new));
        LabelRows maker = LabelRows.of(data.weighted(), data.directed());
        JavaRDD<Row> rows = context.parallelize(pieces, pieces.size())
                .flatMap(piece -> IntStream.range(0, piece.weights.length)
                        .mapToObj(at -> maker.edge(
                                labels.value()[piece.sources[at]],
                                labels.value()[piece.targets[at]],
                                piece.weights[at]))
                        .iterator());
        ReadReport report = data.report();
        String notes = report.notes().stream().map(note -> "; " + note).collect(Collectors.joining());
        return new OpenedEdges(
                spark.createDataFrame(rows, maker.schema()),
                data.weighted(),
                List.of("source", "target"),
                Format.CSV,
                report.description() + ", on the driver" + notes,
                () -> new OpenedEdges.Findings(isolated.length, 0, 0, report.warnings()));
    }
}
