package dev.ohmic.sparsify;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import java.util.function.LongUnaryOperator;

/** What a sparsifier is asked for: a distortion, or a size. */
sealed interface Target {
    /** Judges a result against this target. */
    default Grade grade(Distortion distortion) {
        return this instanceof Epsilon epsilon ? Grade.ofEpsilon(distortion, epsilon.value()) : Grade.of(distortion);
    }

    record Epsilon(double value) implements Target {}

    /** A size, given the number of edges in the graph. */
    record Size(LongUnaryOperator of) implements Target {}
}
