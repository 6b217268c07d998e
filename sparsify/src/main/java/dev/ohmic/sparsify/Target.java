package dev.ohmic.sparsify;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;

/** What a sparsifier is asked for: a distortion, a condition number, a size, or only to keep its clusters. */
sealed interface Target {
    /** Judges a result against this target. */
    default Grade grade(Distortion distortion) {
        if (this instanceof Condition condition) {
            return Grade.ofCondition(distortion, condition.limit());
        }
        return this instanceof Epsilon epsilon ? Grade.ofEpsilon(distortion, epsilon.value()) : Grade.of(distortion);
    }

    /** Whether a result with this distortion is accurate enough. */
    default boolean allows(Distortion distortion) {
        if (this instanceof Condition condition) {
            return distortion.conditionBound() <= condition.limit();
        }
        return !(this instanceof Epsilon epsilon) || distortion.bound() <= epsilon.value();
    }

    /** Nothing but the clusters of the settings. */
    record Clusters() implements Target {}

    record Epsilon(double value) implements Target {}

    record Condition(double limit) implements Target {
        /** The largest distortion that is sure to meet the limit, less a little for rounding. */
        double epsilon() {
            return (limit - 1) / (limit + 1) * (1 - 1e-12);
        }
    }

    /** A size, given the number of edges in the graph. */
    sealed interface Size extends Target {
        long of(long edges);
    }

    record Count(long edges) implements Size {
        @Override
        public long of(long all) {
            return edges;
        }
    }

    record Share(double fraction) implements Size {
        @Override
        public long of(long all) {
            return Math.round(fraction * all);
        }
    }
}
