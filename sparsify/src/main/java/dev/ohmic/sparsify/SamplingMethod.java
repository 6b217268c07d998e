package dev.ohmic.sparsify;

import java.util.Arrays;
import java.util.Optional;

/** How edges are chosen. Every method is measured in the same way, and with an epsilon is grown until it meets it. */
public enum SamplingMethod {
    /**
     * By leverage, steered so that degrees stay true, and then reweighted. The size is exact, bridges keep their weights
     * and no component is split. It has no proof behind it: its guarantee is the measurement.
     */
    BALANCED,
    /** Independent draws by leverage (Spielman and Srivastava). The size counts draws; a component may be split. */
    WITH_REPLACEMENT,
    /** Each edge by its own coin, with a chance by its leverage. The size is an expectation; a component may be split. */
    INDEPENDENT,
    /** All edges alike. The size is exact; a component may be split. */
    UNIFORM,
    /** Each edge by its own coin, with a chance by its weight. The size is an expectation; a component may be split. */
    WEIGHT,
    /**
     * A low-stretch spanning forest, and other edges by their stretch over it (Koutis, Miller and Peng). It needs no
     * solve. The size is an expectation; no component is split.
     */
    STRETCH,
    /**
     * The deterministic barrier method (Batson, Spielman and Srivastava), for up to 1,000 vertices. The size is an upper
     * limit, and must be above a spanning forest's; no component is split.
     */
    BARRIER,
    /** {@link EdgeFilter#STRONGEST}. Like the next three, it keeps the weights and an exact size, and may split a component. */
    STRONGEST,
    /** {@link EdgeFilter#LOCAL_JACCARD}. */
    LOCAL_JACCARD,
    /** {@link EdgeFilter#LOCAL_DEGREE}. */
    LOCAL_DEGREE,
    /** {@link EdgeFilter#DISPARITY}. */
    DISPARITY;

    /** The simple rule that this is, if it is one. */
    public Optional<EdgeFilter> filter() {
        return Arrays.stream(EdgeFilter.values())
                .filter(rule -> rule.name().equals(name()))
                .findFirst();
    }
}
