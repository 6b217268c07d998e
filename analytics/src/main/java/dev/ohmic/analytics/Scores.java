package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Estimate;
import dev.ohmic.graph.WeightedGraph;

/** A value for each vertex, or for each edge, of a {@link WeightedGraph}, by its number. Immutable. */
public final class Scores {
    private final double[] values;
    private final Precision precision;

    Scores(double[] values, Precision precision) {
        this.values = values;
        this.precision = precision;
    }

    static Scores of(Estimate estimate) {
        return new Scores(estimate.values, Precision.of(estimate));
    }

    public double value(int index) {
        return values[index];
    }

    /** A copy of all the values. */
    public double[] values() {
        return values.clone();
    }

    public Precision precision() {
        return precision;
    }

    @Override
    public String toString() {
        return "Scores[" + values.length + " values, " + precision + "]";
    }
}
