package dev.ohmic.spark;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.spark.internal.CachedEdges;
import dev.ohmic.spark.internal.RowRules;
import dev.ohmic.sparsify.Sparsifier;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Reads a Dataset of edges by the rules of an edge list in a file. Immutable. */
public final class SparkGraphReader {
    private final RowRules rules;

    private SparkGraphReader(RowRules rules) {
        this.rules = rules;
    }

    public static SparkGraphReader defaults() {
        return new SparkGraphReader(RowRules.DEFAULTS);
    }

    /**
     * With true, each row is an arc and stays one, as under {@link Sparsifier#directed}. A loop is an arc like any other, and
     * only repeats in one direction merge.
     */
    public SparkGraphReader directed(boolean arcs) {
        return new SparkGraphReader(new RowRules(rules.duplicates(), rules.partitions(), arcs, rules.dropMissing()));
    }

    /** With true, a row with a null or empty id is dropped and {@linkplain RowCounts#missingEnds counted}, and is no error. */
    public SparkGraphReader dropMissing(boolean drop) {
        return new SparkGraphReader(new RowRules(rules.duplicates(), rules.partitions(), rules.directed(), drop));
    }

    /** What becomes of a repeated pair: any rule but {@link Duplicates#FIRST}. */
    public SparkGraphReader duplicates(Duplicates rule) {
        if (Objects.requireNonNull(rule, "rule") == Duplicates.FIRST) {
            throw new IllegalArgumentException(
                    "the rule first cannot apply, since rows on Spark have no order; choose sum, max, mean or error");
        }
        return new SparkGraphReader(new RowRules(rule, rules.partitions(), rules.directed(), rules.dropMissing()));
    }

    /**
     * The number of tasks in a pass, up to one for each vertex. Each sends back 64 bytes a vertex, so by default there is
     * one for every 32 rows a vertex. Another number rounds sums differently, and so may give another result.
     */
    public SparkGraphReader partitions(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of partitions must be at least 1, not " + count);
        }
        return new SparkGraphReader(new RowRules(rules.duplicates(), count, rules.directed(), rules.dropMissing()));
    }

    /**
     * Checks, merges and caches the edges. The Dataset is read twice, and must give the same rows each time.
     *
     * @param edges the columns {@code src} and {@code dst}, both strings or both whole numbers, and perhaps {@code weight}, a
     *     conductance; others are ignored
     * @throws IllegalArgumentException with the values of a row that lacks an id, or whose weight is missing, negative or not
     *     finite
     */
    public SparkGraph read(Dataset<Row> edges) {
        return new SparkGraph(CachedEdges.read(edges, rules), null);
    }
}
