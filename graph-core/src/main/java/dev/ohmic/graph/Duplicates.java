package dev.ohmic.graph;

/** What becomes of a pair of vertices that is listed more than once, in either direction. */
public enum Duplicates {
    /**
     * Without weights, a pair is one edge however often it appears. With weights, repeats in one direction add; then,
     * if every pair listed in both directions has the same weight both ways (to 6 digits), the two are one edge, and
     * otherwise they add.
     */
    AUTO,
    /** The weights add. Without weights, this counts the rows. */
    SUM,
    /** The largest weight stands. */
    MAX,
    /** The mean of the weights stands. */
    MEAN,
    /** The weight of the first row stands. */
    FIRST,
    /** A repeat is an error. */
    ERROR
}
