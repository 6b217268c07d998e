package dev.ohmic.solvers.resistance;

import java.util.Locale;

/** How a set of resistances was computed, and how far it can be trusted. All errors are relative. Immutable. */
public final class Accuracy {
    static final Accuracy ELIMINATED = new Accuracy("elimination", 0, 0, 0, 0);
    static final Accuracy SOLVED = new Accuracy("solves", 0, 0, 0, 0);

    private final String method;
    private final int projections;
    private final double typicalError;
    private final double errorBound;
    private final double failureProbability;

    Accuracy(int projections, double typicalError, double errorBound, double failureProbability) {
        this("projections", projections, typicalError, errorBound, failureProbability);
    }

    private Accuracy(
            String method, int projections, double typicalError, double errorBound, double failureProbability) {
        this.method = method;
        this.projections = projections;
        this.typicalError = typicalError;
        this.errorBound = errorBound;
        this.failureProbability = failureProbability;
    }

    /** What holds for these values and some others together. */
    Accuracy with(Accuracy other) {
        if (isExact() || other.isExact()) {
            return other.isExact() ? this : other;
        }
        return new Accuracy(
                Math.max(projections, other.projections),
                Math.max(typicalError, other.typicalError),
                Math.max(errorBound, other.errorBound),
                failureProbability + other.failureProbability);
    }

    /** Whether no randomness is left in the values: they come from elimination, or from solves to within 1e-10. */
    public boolean isExact() {
        return projections == 0;
    }

    /** What gave the values: "elimination", "solves" or "projections". */
    public String method() {
        return method;
    }

    /** The number of random projections; 0 when exact. */
    public int projections() {
        return projections;
    }

    /** An estimate, on the high side, of the root-mean-square error over the values. */
    public double typicalError() {
        return typicalError;
    }

    /** A bound on the error of every value, rounding aside; infinite when the projections are too few to prove one. */
    public double errorBound() {
        return errorBound;
    }

    /** The chance, over the seed, that some value breaks the bound. */
    public double failureProbability() {
        return failureProbability;
    }

    @Override
    public String toString() {
        return isExact()
                ? "exact"
                : String.format(Locale.ROOT, "%d projections, typical error %.2g%%", projections, 100 * typicalError);
    }
}
