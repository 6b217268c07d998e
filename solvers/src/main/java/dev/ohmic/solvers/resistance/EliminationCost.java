package dev.ohmic.solvers.resistance;

import dev.ohmic.solvers.internal.elimination.Fronts;

/** What exact resistances will cost, as the symbolic pass finds it before any arithmetic. Immutable. */
public final class EliminationCost {
    /** The factor takes half the work of the selected inversion. */
    private static final double FACTOR_AND_INVERSION = 1.5;

    private final long entries;
    private final double operations;
    private final long bytes;

    EliminationCost(Fronts fronts) {
        entries = Math.round(fronts.entries());
        operations = FACTOR_AND_INVERSION * fronts.cost().work();
        bytes = Math.round(fronts.cost().bytes());
    }

    /** The entries of the factor. */
    public long entries() {
        return entries;
    }

    /** The multiply-adds, with the other steps counted at what they take in time. A core does several billion a second. */
    public double operations() {
        return operations;
    }

    /** The most memory in use at once, beside the graph and the results. */
    public long bytes() {
        return bytes;
    }

    @Override
    public String toString() {
        return "EliminationCost[" + entries + " entries, " + Math.round(operations) + " operations, " + bytes
                + " bytes]";
    }
}
