package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import java.util.function.IntToDoubleFunction;

/** The weighted degrees. Free, and enough for most dense graphs. */
public final class Diagonal implements ApproximateInverse {
    private final double[] inverseDegrees;

    public Diagonal(IntToDoubleFunction degree, Forest forest) {
        inverseDegrees = new double[forest.vertexAt.length];
        for (int row = 0; row < inverseDegrees.length; row++) {
            double own = degree.applyAsDouble(forest.vertexAt[row]);
            inverseDegrees[row] = own > 0 ? 1 / own : 0;
        }
    }

    @Override
    public String name() {
        return "diagonal";
    }

    @Override
    public Application on(Blocks blocks) {
        return (r, z) -> blocks.scaleRows(inverseDegrees, r, z);
    }
}
