package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.sparsify.internal.Policy;

/** The sizes that a sparsifier can have, from a spanning forest with the fixed edges up to the whole graph. */
public record SizeRange(long smallest, long all) {
    /** The edges that could go. */
    public long spare() {
        return all - smallest;
    }

    public long largestWorthwhile() {
        return all - (long) Math.ceil(Policy.LEAST_SAVING * spare());
    }

    public long nearestWorthwhile(double size) {
        return Math.max(smallest, Math.min(largestWorthwhile(), Math.round(size)));
    }

    /** The logarithm of the edges beyond the smallest size over those left out, with a half added to keep it finite. */
    public double logOdds(long size) {
        return StrictMath.log((size - smallest + 0.5) / (all - size));
    }

    public long sizeAt(double logOdds) {
        return Math.round(all - (spare() + 0.5) / (1 + StrictMath.exp(logOdds)));
    }
}
