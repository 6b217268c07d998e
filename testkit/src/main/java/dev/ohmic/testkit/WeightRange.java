package dev.ohmic.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Weights around 1 whose extremes differ by the factor {@code spread}. */
record WeightRange(double spread) {
    WeightRange {
        if (!(spread >= 1 && spread <= 1e100)) {
            throw new IllegalArgumentException("the spread of weights must be from 1 to 1e100, not " + spread);
        }
    }

    double lowest() {
        return 1 / highest();
    }

    double highest() {
        return Math.sqrt(spread);
    }

    /**
     * Draws a log-uniform weight between two positions in the range, where 0 is its least weight and 1 its greatest.
     */
    double draw(Random random, double from, double to) {
        double weight = StrictMath.pow(spread, from + (to - from) * random.nextDouble() - 0.5);
        return Math.max(lowest(), Math.min(highest(), weight));
    }

    /** Weights in range that are easier to read than this one, the easiest first. */
    DoubleStream simpler(double weight) {
        double powerOfTen = Double.parseDouble("1e" + Math.round(StrictMath.log10(weight)));
        return DoubleStream.of(1, powerOfTen, round(weight, 1), round(weight, 3))
                .filter(other -> other >= lowest() && other <= highest() && complexity(other) < complexity(weight))
                .distinct();
    }

    /** Ranks a weight for shrinking. The weight 1 has rank 0, and weights that are harder to read have higher ranks. */
    static int complexity(double weight) {
        if (weight == 1) {
            return 0;
        }
        if (weight == round(weight, 1)) {
            return new BigDecimal(weight, new MathContext(1)).unscaledValue().intValue() == 1 ? 1 : 2;
        }
        return weight == round(weight, 3) ? 3 : 4;
    }

    private static double round(double weight, int digits) {
        return new BigDecimal(weight, new MathContext(digits)).doubleValue();
    }
}
