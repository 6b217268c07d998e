package dev.ohmic.spark;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.spark.internal.CachedEdges;
import dev.ohmic.spark.internal.FixedPairs;
import dev.ohmic.spark.internal.SecondGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.Verifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import dev.ohmic.sparsify.pass.StreamedEmbedding;
import dev.ohmic.sparsify.pass.StreamedResistances;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose edges are cached on Spark's executors. The driver holds only what grows with the vertices.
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
    private final @Nullable FixedPairs fixed;

    SparkGraph(CachedEdges edges, @Nullable FixedPairs fixed) {
        this.edges = edges;
        this.fixed = fixed;
    }

    /** Reads edges as {@link SparkGraphReader#read} does by default. */
    public static SparkGraph of(Dataset<Row> edges) {
        return SparkGraphReader.defaults().read(edges);
    }

    /** The distinct ids, including those that only loops and zero weights have. */
    public int vertexCount() {
        return edges.idCount();
    }

    /** Whether the rows were read as {@linkplain SparkGraphReader#directed arcs}. */
    public boolean directed() {
        return edges.directed();
    }

    /** The pairs that are joined, or the arcs. */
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

    /** The merged edges as {@code src, dst, weight}, each pair or arc once. */
    public Dataset<Row> edges() {
        return edges.rows();
    }

    /** The merged edges on the vertex numbers of {@link SparkSparsifier#details}, for a report. Each pass is a Spark job. */
    public EdgePasses passes() {
        return edges;
    }

    /** The id of each of those vertex numbers, as text. For arcs, the in-copy of the id at place v is vertex n + v. */
    public List<String> labels() {
        return edges.labels();
    }

    /**
     * This graph with edges that every sparsifier {@linkplain Sparsifier#fixed(int[], int[]) keeps at their own weights}, in
     * place of any fixed earlier. The two share one cache, so closing either closes both.
     *
     * @param pairs the columns {@code src} and {@code dst}; others are ignored
     * @throws IllegalArgumentException with the ids of a pair that is no edge
     */
    public SparkGraph fixed(Dataset<Row> pairs) {
        return new SparkGraph(edges, FixedPairs.find(pairs, edges));
    }

    /** Sparsifies as {@link Sparsifier#stream(EdgePasses)} does, with each pass a Spark job. Rows read as arcs stay arcs. */
    public SparkSparsifier sparsify(Sparsifier sparsifier) {
        if (sparsifier.directed() && !directed()) {
            throw new IllegalArgumentException(
                    "the rows were merged without their directions; read them with SparkGraphReader.directed(true)");
        }
        Sparsifier settled = (fixed == null ? sparsifier : fixed.addTo(sparsifier)).directed(directed());
        Sparsification result = settled.stream(edges);
        return new SparkSparsifier(
                result,
                withWarnings(result.summary()),
                result.unchangedBecause().isPresent() ? edges() : edges.rows(result.graph()));
    }

    /**
     * Measures a sparsifier from any tool, which must fit on the driver. Its rows are arcs exactly if this graph's are.
     *
     * @param sparsifier the columns that {@link SparkGraphReader#read} takes
     * @throws IllegalArgumentException if it has an id that this graph lacks
     */
    public ResultSummary verify(Verifier verifier, Dataset<Row> sparsifier) {
        return verify(verifier, SecondGraph.read(sparsifier, edges));
    }

    /** The same for a graph on the vertex numbers of {@link #passes}. */
    public ResultSummary verify(Verifier verifier, WeightedGraph sparsifier) {
        return withWarnings(verifier.directed(directed()).verify(edges, sparsifier));
    }

    private ResultSummary withWarnings(ResultSummary summary) {
        return summary.withInput("", counts().warnings());
    }

    /** Estimates the effective resistance of every edge of an undirected graph. */
    public SparkResistances resistances(StreamedResistances options) {
        if (directed()) {
            throw new IllegalArgumentException("arcs have no resistances; read the rows without directed(true)");
        }
        StreamedEmbedding embedding = options.embed(edges);
        return new SparkResistances(embedding, edges.rows(embedding));
    }

    @Override
    public void close() {
        edges.close();
    }
}
