package dev.ohmic.cli.python;

import dev.ohmic.sparsify.Sparsification;
import java.util.Arrays;

/** The entries of a {@link GivenGraph} that a sparsifier keeps. */
public final class KeptEntries {
    /** Their places, rising. */
    public final long[] places;

    /** Their ends and new weights. */
    public final EdgeArrays entries;

    public final Sparsification result;

    KeptEntries(int[] places, EdgeArrays entries, Sparsification result) {
        this(Arrays.stream(places).asLongStream().toArray(), entries, result);
    }

    KeptEntries(long[] places, EdgeArrays entries, Sparsification result) {
        this.places = places;
        this.entries = entries;
        this.result = result;
    }
}
