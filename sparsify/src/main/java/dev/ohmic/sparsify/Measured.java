package dev.ohmic.sparsify;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is known of any result, whatever the type of its graph. */
public interface Measured {
    /** The account of the run that every front end gives. */
    ResultSummary summary();

    /** Whether the distortion was measured, as it is unless {@link Sparsifier#verify} was switched off. */
    default boolean verified() {
        return summary().outcome().grade() != null;
    }

    /**
     * The measured distortion, judged against what was asked for.
     *
     * @throws IllegalStateException if it was not measured
     */
    default Grade grade() {
        Grade grade = summary().outcome().grade();
        if (grade == null) {
            throw new IllegalStateException("the distortion was not measured, because verify(false) was set");
        }
        return grade;
    }

    /**
     * The measured distortion, against the whole original.
     *
     * @throws IllegalStateException if it was not measured
     */
    default Distortion distortion() {
        return grade().distortion();
    }

    /** As {@link Distortion#conditionNumber()}. */
    default double conditionNumber() {
        return distortion().conditionNumber();
    }

    /** As {@link Distortion#conditionBound()}. */
    default double conditionBound() {
        return distortion().conditionBound();
    }

    /** The {@linkplain OverlapMeter overlap} of the leading eigenvectors, if that was measured. */
    default OptionalDouble clusterOverlap() {
        return summary().outcome().clusters().overlap();
    }

    /** A warning that the graph has clusters which are too faint to survive this distortion, if none were asked for. */
    default Optional<String> clusterWarning() {
        return summary().outcome().clusters().burialWarning();
    }

    /** Why the result is the original itself, if it is. */
    default Optional<String> unchangedBecause() {
        return Optional.ofNullable(summary().outcome().unchangedBecause());
    }

    /** How often the original's edges were read to choose and measure a sparsifier. Each product is one pass. */
    default long passes() {
        return (Long) summary().outcome().fields().getOrDefault("passes", 0L);
    }
}
