package dev.ohmic.solvers.resistance;

/** The effective resistances of a list of vertex pairs, in its order. Immutable. */
public final class PairResistances {
    final double[] values;
    private final Accuracy accuracy;

    PairResistances(double[] values, Accuracy accuracy) {
        this.values = values;
        this.accuracy = accuracy;
    }

    /** A pair's resistance; infinite across components. */
    public double resistance(int pair) {
        return values[pair];
    }

    /** A copy of all the resistances. */
    public double[] resistances() {
        return values.clone();
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    @Override
    public String toString() {
        return "PairResistances[" + resistances().length + " pairs, " + accuracy + "]";
    }
}
