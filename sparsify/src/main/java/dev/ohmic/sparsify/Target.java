package dev.ohmic.sparsify;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import java.util.function.LongUnaryOperator;

/** What a sparsifier is asked for: a distortion, a condition number or a size. */
sealed interface Target {
    /** Judges a result against this target. */
    default Grade grade(Distortion distortion) {
        if (this instanceof Condition condition) {
            return Grade.ofCondition(distortion, condition.limit());
        }
        return this instanceof Epsilon epsilon ? Grade.ofEpsilon(distortion, epsilon.value()) : Grade.of(distortion);
    }

    record Epsilon(double value) implements Target {}

    record Condition(double limit) implements Target {
        /** The largest distortion that is sure to meet the limit, less a little for rounding. */
        double epsilon() {
            return (limit - 1) / (limit + 1) * (1 - 1e-12);
        }
    }

    /** A size, given the number of edges in the graph. */
    record Size(LongUnaryOperator of) implements Target {}
}
