package dev.ohmic.spark;

import dev.ohmic.spark.internal.CachedEdges;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import dev.ohmic.sparsify.pass.StreamedEmbedding;
import dev.ohmic.sparsify.pass.StreamedResistances;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * An undirected graph whose edges are cached on Spark's executors. The driver holds only what grows with the vertices.
 *
 * <pre>{@code
 * try (SparkGraph graph = SparkGraph.of(edges)) {
 *     SparkSparsifier result = graph.sparsify(Sparsifier.epsilon(0.5));
 *     result.edges().write().parquet("small");
 *     result.distortion().bound();
 * }
 * }</pre>
 *
 * <p>The same rows, options and seed give the same bits, whatever the cluster, the order of the rows, or the tasks and
 * executors that fail. Closing frees the cache. Results stay usable after that, but may have to merge the rows again.
 */
public final class SparkGraph implements AutoCloseable {
    private final CachedEdges edges;

    SparkGraph(CachedEdges edges) {
        this.edges = edges;
    }

    /** Reads edges as {@link SparkGraphReader#read} does by default. */
    public static SparkGraph of(Dataset<Row> edges) {
        return SparkGraphReader.defaults().read(edges);
    }

    /** The distinct ids, including those of rows that were dropped. */
    public int vertexCount() {
        return edges.vertexCount();
    }

    /** The pairs that are joined. */
    public long edgeCount() {
        return edges.edgeCount();
    }

    /** The number of tasks that read edges in each pass. */
    public int partitionCount() {
        return edges.partitionCount();
    }

    /** How many passes have been run over the cached edges. */
    public int passCount() {
        return edges.passCount();
    }

    /** What was dropped and merged on the way from rows to edges. */
    public RowCounts counts() {
        return new RowCounts(edges.tally(), edges.weighted());
    }

    /** The merged edges as {@code src, dst, weight}, each pair once. */
    public Dataset<Row> edges() {
        return edges.rows();
    }

    /** The merged edges on the vertex numbers of {@link SparkSparsifier#details}, for a report. Each pass is a Spark job. */
    public EdgePasses passes() {
        return edges;
    }

    /** The id of each of those vertex numbers, as text. */
    public List<String> labels() {
        return edges.labels();
    }

    /** Sparsifies as {@link Sparsifier#stream(EdgePasses)} does, with each pass a Spark job. */
    public SparkSparsifier sparsify(Sparsifier sparsifier) {
        Sparsification result = sparsifier.stream(edges);
        return new SparkSparsifier(
                result, result.unchangedBecause().isPresent() ? edges() : edges.rows(result.graph()));
    }

    /** Estimates the effective resistance of every edge. */
    public SparkResistances resistances(StreamedResistances options) {
        StreamedEmbedding embedding = options.embed(edges);
        return new SparkResistances(embedding, edges.rows(embedding));
    }

    @Override
    public void close() {
        edges.close();
    }
}
