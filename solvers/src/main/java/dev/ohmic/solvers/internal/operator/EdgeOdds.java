package dev.ohmic.solvers.internal.operator;

import java.io.Serializable;

/** The chance of keeping an edge, which is certainty from 1 up. It may be sent to another JVM. */
@FunctionalInterface
public interface EdgeOdds extends Serializable {
    /** Keeps every edge. */
    EdgeOdds CERTAIN = (u, v, weight) -> 1;

    double of(int u, int v, double weight);
}
