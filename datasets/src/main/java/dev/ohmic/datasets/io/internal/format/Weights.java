package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;

/** Reads a weight from text, and words its faults the same in every format. */
final class Weights {
    private Weights() {}

    static double parse(String text, Numbers numbers) {
        double weight = numbers.parseValue(text);
        if (Double.isNaN(weight)) {
            throw text.isBlank()
                    ? missing()
                    : new BadLine("the weight " + Words.quote(text) + " is not a number; --weight chooses other"
                            + " weights, and --unweighted uses none");
        }
        if (weight == 0 && text.split("[eEdD]", 2)[0].chars().anyMatch(c -> c >= '1' && c <= '9')) {
            throw new BadLine("the weight " + Words.quote(text) + " is too small for a double; scale the weights up");
        }
        return weight;
    }

    static BadLine onlySome(String key) {
        return new BadLine(
                "some edges have a " + Words.quote(key) + " and some have none; fill it in, or give --unweighted");
    }

    static BadLine missing() {
        return new BadLine("the weight is missing; fill it in, or give --unweighted");
    }
}
