package dev.ohmic.sparsify;

import dev.ohmic.sparsify.internal.filter.EdgeFilter;
import java.util.Arrays;
import java.util.Locale;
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
    /** Each vertex's strongest edges. Like the next three, this rule keeps the weights and an exact size, and may split a component. */
    STRONGEST,
    /** The edges whose ends share most neighbours (Satuluri, Parthasarathy and Ruan 2011). */
    LOCAL_JACCARD,
    /** The edges that lead to the highest degrees (Lindner and others 2015). */
    LOCAL_DEGREE,
    /** The edges with an unlikely share of an end's weight (Serrano, Boguna and Vespignani 2009). */
    DISPARITY;

    /** The name on the command line and in a summary. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The simple rule that this is, if it is one. */
    Optional<EdgeFilter> filter() {
        return Arrays.stream(EdgeFilter.values())
                .filter(rule -> rule.name().equals(name()))
                .findFirst();
    }
}
