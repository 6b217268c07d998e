package dev.ohmic.spark;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A sparsifier in the user's ids, with what is known of it. Immutable. */
public final class SparkSparsifier {
    private final Sparsification result;
    private final Dataset<Row> edges;

    SparkSparsifier(Sparsification result, Dataset<Row> edges) {
        this.result = result;
        this.edges = edges;
    }

    /** The kept edges with their new weights, as {@code src, dst, weight}, each pair once. */
    public Dataset<Row> edges() {
        return edges;
    }

    public long edgeCount() {
        return result.keptEdgeCount();
    }

    /** Whether the distortion was measured, as it is unless {@link Sparsifier#verify} was switched off. */
    public boolean verified() {
        return result.verified();
    }

    /**
     * The measured distortion, against all the edges.
     *
     * @throws IllegalStateException if it was not measured
     */
    public Distortion distortion() {
        return result.distortion();
    }

    /** Why this is the original itself, if it is. */
    public Optional<String> unchangedBecause() {
        return result.unchangedBecause();
    }

    /** As {@link Sparsification#conditionNumber()}. */
    public double conditionNumber() {
        return result.conditionNumber();
    }

    /** As {@link Sparsification#conditionBound()}. */
    public double conditionBound() {
        return result.conditionBound();
    }

    /** As {@link Sparsification#passes()}. */
    public long passes() {
        return result.passes();
    }

    /** As {@link Sparsification#summary()}. */
    public ResultSummary summary() {
        return result.summary();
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
