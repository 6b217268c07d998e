package dev.ohmic.lab.report;

import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;

/** The accuracy that was asked of a sparsifier: a limit on its distortion or on its condition number, or neither. */
record Request(Kind kind, double limit) {
    enum Kind {
        NONE,
        EPSILON,
        CONDITION
    }

    static final Request NONE = new Request(Kind.NONE, Double.NaN);

    /** The request that a result was graded against. */
    static Request of(Grade grade) {
        if (grade.condition().isPresent()) {
            return new Request(Kind.CONDITION, grade.condition().getAsDouble());
        }
        return grade.epsilon().isPresent()
                ? new Request(Kind.EPSILON, grade.epsilon().getAsDouble())
                : NONE;
    }

    Grade grade(Distortion distortion) {
        return switch (kind) {
            case NONE -> Grade.of(distortion);
            case EPSILON -> Grade.ofEpsilon(distortion, limit);
            case CONDITION -> Grade.ofCondition(distortion, limit);
        };
    }
}
