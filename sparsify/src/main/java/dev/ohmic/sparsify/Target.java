package dev.ohmic.sparsify;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.search.Goal;
import java.util.Optional;

/** What a sparsifier is asked for: a distortion, a condition number, a size, or only to keep its clusters. */
sealed interface Target {
    /** Judges a result against this target. */
    default Grade grade(Distortion distortion) {
        if (this instanceof Condition condition) {
            return Grade.ofCondition(distortion, condition.limit());
        }
        return this instanceof Epsilon epsilon ? Grade.ofEpsilon(distortion, epsilon.value()) : Grade.of(distortion);
    }

    /** What the spectrum must meet. */
    default Goal goal() {
        if (this instanceof Condition condition) {
            return new Goal(condition.limit(), false);
        }
        return this instanceof Epsilon epsilon ? Goal.ofEpsilon(epsilon.value()) : Goal.NONE;
    }

    default Optional<String> inWords(String edges) {
        if (this instanceof Epsilon epsilon) {
            return Optional.of("epsilon " + Numbers.number(epsilon.value(), 12));
        }
        if (this instanceof Condition condition) {
            return Optional.of("a condition number of " + Numbers.number(condition.limit(), 12));
        }
        if (this instanceof Share share) {
            return Optional.of(Numbers.percent(share.fraction()) + " of the " + edges);
        }
        return this instanceof Count count ? Optional.of(Numbers.count(count.edges()) + " " + edges) : Optional.empty();
    }

    default boolean isSize() {
        return this instanceof Size;
    }

    /** Nothing but the clusters of the settings. */
    record Clusters() implements Target {}

    /** A distortion, and with the signal also the leading eigenvectors that stand out from noise. */
    record Epsilon(double value, boolean keepsSignal) implements Target {}

    record Condition(double limit) implements Target {}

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
