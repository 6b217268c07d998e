package dev.ohmic.solvers.internal.scan;

import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.sparsify.pass.EdgePass;

/** A fold that keeps some of the edges, in their order. */
public interface CollectingFold extends EdgePass<EdgeBuffer> {

    @Override
    default EdgeBuffer start() {
        return new EdgeBuffer(1 << 10);
    }

    @Override
    default EdgeBuffer merge(EdgeBuffer earlier, EdgeBuffer later) {
        return earlier.addAll(later);
    }
}
