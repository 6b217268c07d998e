package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;

/** A range of eigenvalues. */
public record Interval(double low, double high) {
    /** The farthest that it reaches from 1. */
    public double distortion() {
        return Math.max(1 - low, high - 1);
    }

    /** The distortion after the best common scaling. */
    public double centredDistortion() {
        return high > 0 && high < Double.POSITIVE_INFINITY ? (high - low) / (high + low) : 1;
    }

    /** The ratio of its ends. */
    public double condition() {
        return low > 0 ? high / low : Double.POSITIVE_INFINITY;
    }

    public Interval times(double factor) {
        return new Interval(low * factor, high * factor);
    }

    /** The smallest interval that holds both. */
    public Interval span(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The smallest interval that holds this one and those of the values that are finite. */
    public Interval with(double... values) {
        Interval wider = this;
        for (double value : values) {
            wider = Double.isFinite(value) ? wider.span(new Interval(value, value)) : wider;
        }
        return wider;
    }

    public boolean holds(Interval other) {
        return low <= other.low && other.high <= high;
    }

    /** This interval with its ends moved inside another. */
    public Interval within(Interval outer) {
        return new Interval(
                Math.min(outer.high, Math.max(low, outer.low)), Math.max(outer.low, Math.min(high, outer.high)));
    }

    /** The least and greatest ratio of the two graphs' weights on a pair, between which every eigenvalue lies. */
    public static Interval ofWeightRatios(WeightedGraph original, WeightedGraph other) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        int shared = 0;
        for (int edge = 0; edge < other.edgeCount(); edge++) {
            int twin = original.edgeBetween(other.source(edge), other.target(edge));
            double ratio = twin < 0 ? Double.POSITIVE_INFINITY : other.weight(edge) / original.weight(twin);
            shared += twin < 0 ? 0 : 1;
            low = Math.min(low, ratio);
            high = Math.max(high, ratio);
        }
        if (original.edgeCount() + other.edgeCount() == 0) {
            return new Interval(1, 1);
        }
        return new Interval(shared < original.edgeCount() ? 0 : low, high);
    }
}
