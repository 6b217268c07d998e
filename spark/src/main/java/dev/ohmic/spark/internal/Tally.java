package dev.ohmic.spark.internal;

import java.io.Serializable;

/** What became of some rows. Its sums are exact, so their order does not matter. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    public long rows;
    public long missingEnds;
    public long loops;
    public long zeros;
    public long edges;
    public long mirroredPairs;
    public long unequalPairs;

    Tally add(Tally other) {
        rows += other.rows;
        missingEnds += other.missingEnds;
        loops += other.loops;
        zeros += other.zeros;
        edges += other.edges;
        mirroredPairs += other.mirroredPairs;
        unequalPairs += other.unequalPairs;
        return this;
    }
}
