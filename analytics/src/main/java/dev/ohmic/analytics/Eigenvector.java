package dev.ohmic.analytics;

import java.util.Map;

/**
 * A unit eigenvector of a Laplacian, with its eigenvalue. Immutable.
 *
 * @param <V> the vertex class
 */
public final class Eigenvector<V> {
    private final double eigenvalue;
    private final Map<V, Double> entries;
    private final Precision precision;

    Eigenvector(double eigenvalue, Map<V, Double> entries, Precision precision) {
        this.eigenvalue = eigenvalue;
        this.entries = entries;
        this.precision = precision;
    }

    public double getEigenvalue() {
        return eigenvalue;
    }

    public Map<V, Double> getEntries() {
        return entries;
    }

    /** Its error is the measured relative residual. */
    public Precision getPrecision() {
        return precision;
    }

    @Override
    public String toString() {
        return "Eigenvector[eigenvalue " + eigenvalue + ", " + entries.size() + " entries, " + precision + "]";
    }
}
