package dev.ohmic.lab.sensitivity;

import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Svd;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The principal angles between two ranges of one dimension, least first. Immutable. */
public final class PrincipalAngles {
    private final double[] sines;
    private final double[] cosines;

    /** The sines come from the residual of projecting one basis on the other, as cosines cannot resolve angles under 1e-8. */
    PrincipalAngles(ColumnSpace first, ColumnSpace second) {
        if (first.rank() != second.rank() || first.rank() == 0) {
            throw new IllegalArgumentException("the two matrices must have one rank, above 0, and have ranks "
                    + first.rank() + " and " + second.rank());
        }
        Dense basis = Dense.of(first.basis());
        Dense outside = Dense.of(second.basis());
        Checks.equal(basis.rows, outside.rows, "the number of rows of the second matrix");
        if (Arrays.equals(basis.data, outside.data)) {
            // The products below would give angles that are only rounding error.
            sines = new double[basis.columns];
            cosines = Arrays.stream(sines).map(zero -> 1).toArray();
            return;
        }
        Dense overlap = basis.transposeTimes(outside);
        outside.subtract(basis.times(overlap));
        outside.subtract(basis.times(basis.transposeTimes(outside)));
        cosines = Arrays.stream(Svd.values(overlap))
                .map(value -> Math.min(1, value))
                .toArray();
        sines = Arrays.stream(Svd.values(outside))
                .map(value -> Math.min(1, value))
                .sorted()
                .toArray();
    }

    /**
     * The angles between the ranges of two matrices.
     *
     * @throws IllegalArgumentException if their heights or their ranks differ
     */
    public static PrincipalAngles between(MatrixView first, MatrixView second) {
        return new PrincipalAngles(ColumnSpace.of(first), ColumnSpace.of(second));
    }

    public double[] radians() {
        return IntStream.range(0, sines.length)
                .mapToDouble(k -> Math.atan2(sines[k], cosines[k]))
                .toArray();
    }

    /** The sine of the largest angle: the distance between the two ranges. */
    public double largestSine() {
        return sines[sines.length - 1];
    }

    /** The cosine of the least angle. */
    public double largestCosine() {
        return cosines[0];
    }

    @Override
    public String toString() {
        return "PrincipalAngles[" + sines.length + ", largest sine " + largestSine() + "]";
    }
}
