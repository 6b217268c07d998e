package dev.ohmic.leverage.lowrank;

import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;

/** Chosen rows or columns, in order of falling score. */
public final class Selection {
    private final int[] indices;
    private final double[] scores;

    Selection(int[] chosen, double[] allScores) {
        int[] order = Vectors.descendingOrder(
                Arrays.stream(chosen).mapToDouble(index -> allScores[index]).toArray());
        indices = Arrays.stream(order).map(k -> chosen[k]).toArray();
        scores = Arrays.stream(indices).mapToDouble(index -> allScores[index]).toArray();
    }

    /** Their indices in the matrix. */
    public int[] indices() {
        return indices.clone();
    }

    /** Their scores, in the same order. */
    public double[] scores() {
        return scores.clone();
    }

    /** How many there are. */
    public int size() {
        return indices.length;
    }

    @Override
    public String toString() {
        return "Selection" + Arrays.toString(indices);
    }
}
