package dev.ohmic.testkit;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A symmetric positive definite system, solved in exact fractions by fraction-free elimination (Bareiss 1968). Every
 * double given is taken at its exact value, and only the answer is rounded. The cost grows as about n^5, which suits up
 * to some 40 rows. Immutable.
 */
public final class ExactSystem {
    /** The matrix, times {@link #denominator}. */
    private final BigInteger[][] matrix;

    private final BigInteger denominator;

    /** The upper triangle after elimination; its diagonal holds the leading minors. */
    private final BigInteger[][] upper;

    ExactSystem(BigInteger[][] matrix, BigInteger denominator) {
        this.matrix = matrix;
        this.denominator = denominator;
        upper = Arrays.stream(matrix).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
        for (int k = 0; k < upper.length; k++) {
            if (upper[k][k].signum() <= 0) {
                throw new IllegalArgumentException("the matrix is not positive definite: see the pivot of row " + k);
            }
            for (int i = k + 1; i < upper.length; i++) {
                for (int j = i; j < upper.length; j++) {
                    upper[i][j] = eliminate(k, i, upper[i][j], upper[k][j]);
                }
            }
        }
    }

    /**
     * Factors a matrix.
     *
     * @throws IllegalArgumentException if it is not square, finite, exactly symmetric and positive definite
     */
    public static ExactSystem of(double[][] matrix) {
        int n = matrix.length;
        for (int i = 0; i < n; i++) {
            Vectors.requireFinite("row " + i, matrix[i], n);
            for (int j = 0; j < i; j++) {
                if (matrix[i][j] != matrix[j][i]) {
                    throw new IllegalArgumentException("the matrix is not symmetric: it has " + matrix[i][j] + " at ("
                            + i + ", " + j + ") and " + matrix[j][i] + " at (" + j + ", " + i + ")");
                }
            }
        }
        Fractions entries = Fractions.of(
                Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray());
        BigInteger[][] rows = new BigInteger[n][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries.numerators, i * n, (i + 1) * n));
        return new ExactSystem(rows, entries.denominator);
    }

    /** The solution of Ax = b, rounded to doubles. */
    public double[] solve(double[] b) {
        return solution(b).toDoubles();
    }

    /**
     * The error of a candidate, relative to the exact solution, in the norm sqrt(x'Ax). It is infinite for a candidate
     * that is not finite, or that is not zero when the solution is.
     */
    public double relativeEnergyError(double[] b, double[] candidate) {
        Fractions solution = solution(b);
        Vectors.requireLength("the candidate", candidate, matrix.length);
        return Vectors.isFinite(candidate)
                ? relativeError(solution, Fractions.of(candidate))
                : Double.POSITIVE_INFINITY;
    }

    private Fractions solution(double[] b) {
        Vectors.requireFinite("the right-hand side", b, matrix.length);
        return solution(Fractions.of(b));
    }

    Fractions solution(Fractions b) {
        int n = upper.length;
        BigInteger[] x = Arrays.stream(b.numerators).map(denominator::multiply).toArray(BigInteger[]::new);
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                x[i] = eliminate(k, i, x[i], x[k]);
            }
        }
        BigInteger determinant = minor(n);
        for (int i = n - 1; i >= 0; i--) {
            BigInteger rest = x[i].multiply(determinant);
            for (int j = i + 1; j < n; j++) {
                rest = rest.subtract(upper[i][j].multiply(x[j]));
            }
            x[i] = rest.divide(upper[i][i]);
        }
        return new Fractions(x, determinant.multiply(b.denominator));
    }

    /**
     * Updates an entry of row i in step k of Bareiss elimination, from the entry above it in row k. The division is
     * exact.
     */
    private BigInteger eliminate(int k, int i, BigInteger entry, BigInteger above) {
        return entry.multiply(upper[k][k]).subtract(upper[k][i].multiply(above)).divide(minor(k));
    }

    private BigInteger minor(int order) {
        return order == 0 ? BigInteger.ONE : upper[order - 1][order - 1];
    }

    double relativeError(Fractions solution, Fractions candidate) {
        BigInteger[] error = new BigInteger[matrix.length];
        Arrays.setAll(
                error,
                i -> solution.numerators[i]
                        .multiply(candidate.denominator)
                        .subtract(candidate.numerators[i].multiply(solution.denominator)));
        BigInteger errorEnergy = energy(error);
        BigInteger solutionEnergy = energy(solution.numerators).multiply(candidate.denominator.pow(2));
        if (solutionEnergy.signum() == 0) {
            return errorEnergy.signum() == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return Fractions.rootOfQuotient(errorEnergy, solutionEnergy);
    }

    private BigInteger energy(BigInteger[] x) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < x.length; i++) {
            BigInteger product = BigInteger.ZERO;
            for (int j = 0; j < x.length; j++) {
                product = product.add(matrix[i][j].multiply(x[j]));
            }
            sum = sum.add(product.multiply(x[i]));
        }
        return sum;
    }
}
