package dev.ohmic.lab.internal.plot;

/**
 * Describes an axis. An end that is NaN follows the data.
 *
 * @param whole whether the values are counts, so that only whole numbers get a tick
 * @param showsZero whether a logarithmic axis has a place for zero, below all other values
 */
public record Scale(String label, boolean logarithmic, double low, double high, boolean whole, boolean showsZero) {
    public static Scale linear(String label) {
        return new Scale(label, false, Double.NaN, Double.NaN, false, false);
    }

    public static Scale log(String label) {
        return new Scale(label, true, Double.NaN, Double.NaN, false, false);
    }

    public Scale from(double value) {
        return new Scale(label, logarithmic, value, high, whole, showsZero);
    }

    public Scale to(double value) {
        return new Scale(label, logarithmic, low, value, whole, showsZero);
    }

    public Scale ofCounts() {
        return new Scale(label, logarithmic, low, high, true, showsZero);
    }

    public Scale withZero() {
        return new Scale(label, logarithmic, low, high, whole, true);
    }

    /** The value or its logarithm, and NaN where that is not finite. */
    double place(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(place) ? place : Double.NaN;
    }
}
