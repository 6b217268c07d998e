package dev.ohmic.spark.internal;

import dev.ohmic.graph.Duplicates;
import java.io.Serializable;

/**
 * How rows become edges.
 *
 * @param partitions 0 for as many as the rows repay
 * @param directed whether the arc from u to v joins vertex u to vertex n + v, in a graph of copies
 */
public record RowRules(Duplicates duplicates, int partitions, boolean directed, boolean dropMissing)
        implements Serializable {
    public static final RowRules DEFAULTS = new RowRules(Duplicates.AUTO, 0, false, false);

    /** Without weights, the default is that a repeated pair is one edge. */
    public static Duplicates settle(Duplicates rule, boolean weighted) {
        return rule == Duplicates.AUTO && !weighted ? Duplicates.MAX : rule;
    }
}
