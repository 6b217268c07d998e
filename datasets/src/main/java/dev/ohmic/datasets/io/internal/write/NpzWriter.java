package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.array.Npy;
import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;

/** The adjacency matrix as SciPy saves one in compressed sparse row form. Labels go into an array beside it. */
public final class NpzWriter {
    private static final int MOST_LABEL_CHARACTERS = 1 << 14;

    private final Writing graph;
    private final ZipOutputStream zip;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private NpzWriter(Writing graph, OutputStream out) {
        this.graph = graph;
        zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    public static void write(Writing graph, OutputStream out) throws IOException {
        if (graph.edges().edgeCount() > WeightedGraph.MAX_EDGES) {
            throw new IllegalArgumentException("a sparse matrix holds at most "
                    + Words.count(WeightedGraph.MAX_EDGES, "edge") + "; write Parquet or an edge list");
        }
        NpzWriter writer = new NpzWriter(graph, out);
        writer.writeMatrix();
        writer.writeLabels();
        writer.zip.finish();
        graph.loseAttributes(GraphFormat.NPZ);
    }

    private void writeMatrix() throws IOException {
        int size = graph.labels().size();
        int[] starts = new int[size + 1];
        graph.forEachEdge(true, (row, column, weight) -> starts[row + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] columns = new int[starts[size]];
        double[] weights = new double[columns.length];
        // The edges are in order, so each row fills from left to right.
        graph.forEachEdge(true, (row, column, weight) -> {
            columns[next[row]] = column;
            weights[next[row]++] = weight;
        });
        array("indices", "<i4", columns.length, at -> buffer.putInt(columns[at]));
        array("indptr", "<i4", starts.length, at -> buffer.putInt(starts[at]));
        start("format", "|S3", "");
        zip.write("csr".getBytes(StandardCharsets.ISO_8859_1));
        array("shape", "<i8", 2, at -> buffer.putLong(size));
        array("data", "<f8", weights.length, at -> buffer.putDouble(weights[at]));
    }

    private void writeLabels() throws IOException {
        Labels labels = graph.labels();
        if (EncodedLabels.countFrom(0, labels)) {
            return;
        }
        graph.losses()
                .add("a sparse matrix numbers its rows from 0; the labels are in the array " + Words.quote(Npy.LABELS)
                        + ", which numpy.load reads and scipy.sparse.load_npz does not");
        if (labels.areIntegers()) {
            array(Npy.LABELS, "<i8", labels.size(), at -> buffer.putLong(labels.integer(at)));
            return;
        }
        int longest = labels.asList().stream()
                .mapToInt(label -> label.codePointCount(0, label.length()))
                .max()
                .orElse(1);
        if (longest > MOST_LABEL_CHARACTERS) {
            throw new IllegalArgumentException("a label in a NumPy array has at most "
                    + Words.count(MOST_LABEL_CHARACTERS, "character") + "; write Parquet or an edge list");
        }
        start(Npy.LABELS, "<U" + longest, labels.size() + ",");
        for (String label : labels.asList()) {
            zip.write(Arrays.copyOf(label.getBytes(Charset.forName("UTF-32LE")), 4 * longest));
        }
    }

    private void start(String name, String type, String shape) throws IOException {
        zip.putNextEntry(Compression.entry(name + ".npy"));
        zip.write(Npy.headerOf(type, shape));
    }

    /** Writes a vector of numbers, each of which is put into the buffer. */
    private void array(String name, String type, int length, IntConsumer element) throws IOException {
        start(name, type, length + ",");
        for (int at = 0; at < length; at++) {
            element.accept(at);
            if (!buffer.hasRemaining() || at == length - 1) {
                zip.write(buffer.array(), 0, buffer.position());
                buffer.clear();
            }
        }
    }
}
