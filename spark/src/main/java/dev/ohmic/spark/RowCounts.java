package dev.ohmic.spark;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.spark.internal.Tally;
import java.util.List;
import java.util.stream.Collectors;

/** What became of the rows: each lacks an end, or is a loop, a zero, a repeat or an edge. Immutable. */
public final class RowCounts {
    private final Tally tally;
    private final boolean weighted;

    RowCounts(Tally tally, boolean weighted) {
        this.tally = tally;
        this.weighted = weighted;
    }

    public long rows() {
        return tally.rows;
    }

    /** Whether there was a column of weights. */
    public boolean weighted() {
        return weighted;
    }

    /** The rows {@linkplain SparkGraphReader#dropMissing dropped} because they lack an id. */
    public long missingEnds() {
        return tally.missingEnds;
    }

    /** The rows dropped because they join a vertex to itself. Among arcs, none is. */
    public long loops() {
        return tally.loops;
    }

    /** The other rows dropped because their weight is 0. */
    public long zeros() {
        return tally.zeros;
    }

    /** The rows merged into another of the same pair or arc. */
    public long repeats() {
        return tally.rows - tally.missingEnds - tally.loops - tally.zeros - tally.edges;
    }

    /** The pairs listed in both directions. */
    public long mirroredPairs() {
        return tally.mirroredPairs;
    }

    /** Under {@link Duplicates#AUTO}, those of them whose directions differ in weight. If any do, all directions add. */
    public long unequalPairs() {
        return tally.unequalPairs;
    }

    /** Signs that the rows may mean something else. The summary of a result has them too. */
    public List<String> warnings() {
        return unequalPairs() == 0
                ? List.of()
                : List.of("the two directions add, as " + unequalPairs() + " of the " + mirroredPairs()
                        + " pairs listed both ways differ in weight");
    }

    @Override
    public String toString() {
        return rows() + (weighted ? " weighted" : " unweighted") + " rows: "
                + (missingEnds() == 0 ? "" : missingEnds() + " with a missing end, ") + loops() + " loops and "
                + zeros() + " zeros dropped, " + repeats() + " repeats merged"
                + warnings().stream().map(warning -> "; " + warning).collect(Collectors.joining());
    }
}
