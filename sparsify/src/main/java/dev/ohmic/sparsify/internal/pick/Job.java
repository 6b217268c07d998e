package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.internal.choose.Centring;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;

/**
 * What the default method's pickers are given.
 *
 * @param graph what edges are picked from: the input, less any bridges that were set aside
 * @param measured false if the candidate will be returned as it is
 * @param searching whether several sizes may be asked for
 * @param margin the share of the distortion by which the bound may lie beyond the estimate
 * @param centring where 1 should lie in the spectrum. With fixed edges the picker must put it there
 */
public record Job(
        Input input,
        LaplacianOperator graph,
        FixedEdges fixed,
        Effort effort,
        boolean measured,
        boolean searching,
        Centring centring,
        double margin,
        long seed,
        Execution execution) {

    double rateOf(double size) {
        return size / graph().rank();
    }

    double density() {
        return rateOf((double) graph().edgeCount());
    }

    SizeRange range() {
        return new SizeRange((long) graph().rank() + fixed.cycles(), graph().edgeCount());
    }
}
