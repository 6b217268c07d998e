package dev.ohmic.spark;

import dev.ohmic.sparsify.Measured;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A sparsifier in the user's ids, with what is known of it. Immutable. */
public final class SparkSparsifier implements Measured {
    private final Sparsification result;
    private final ResultSummary summary;
    private final Dataset<Row> edges;

    SparkSparsifier(Sparsification result, ResultSummary summary, Dataset<Row> edges) {
        this.summary = summary;
        this.result = result;
        this.edges = edges;
    }

    /** The kept edges with their new weights, as {@code src, dst, weight}, each pair once. An arc has its own direction. */
    public Dataset<Row> edges() {
        return edges;
    }

    public long edgeCount() {
        return result.keptEdgeCount();
    }

    @Override
    public ResultSummary summary() {
        return summary;
    }

    /** All else that is known of the result. Its graph is on the driver, with vertex numbers of its own. */
    public Sparsification details() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
