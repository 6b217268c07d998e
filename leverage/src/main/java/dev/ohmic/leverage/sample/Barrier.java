package dev.ohmic.leverage.sample;

import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import java.util.Arrays;

/**
 * One barrier during a batch of steps. It keeps the resolvent X, which is (u - M)^-1 above the spectrum and (M - l)^-1
 * below it, as a diagonal plus rank-one terms, and for every row z the forms z'Xz and z'XXz.
 */
final class Barrier {
    private final int side;
    private final double[] diagonal;
    private final double inverseAllowance;
    private final double[] linear;
    private final double[] quadratic;
    private final double[] rowsTimesX;
    private final double[] rowsTimesXx;
    private final double[][] terms;
    private final double[] coefficients;
    private int termCount;

    /**
     * Creates the upper (side 1) or lower (side -1) barrier, moved by a shift. The change in potential is divided
     * equally among the steps.
     */
    Barrier(int side, double position, double shift, int steps, double[] eigenvalues, int rows) {
        this.side = side;
        diagonal = Vectors.map(eigenvalues, value -> side / (position + shift - value));
        double change = 0;
        for (int j = 0; j < diagonal.length; j++) {
            change += shift * diagonal[j] * side / (position - eigenvalues[j]);
        }
        inverseAllowance = steps / change;
        linear = new double[rows];
        quadratic = new double[rows];
        rowsTimesX = new double[rows];
        rowsTimesXx = new double[rows];
        terms = new double[steps][];
        coefficients = new double[steps];
    }

    /** Returns the position nearest the spectrum at which the potential is at most the given one. */
    static double tightest(int side, double[] eigenvalues, double potential) {
        double edge = eigenvalues[side > 0 ? eigenvalues.length - 1 : 0];
        double near = 0;
        double far = eigenvalues.length / potential;
        for (int halving = 0; halving < 60; halving++) {
            double gap = (near + far) / 2;
            double sum = 0;
            for (double value : eigenvalues) {
                sum += 1 / (gap + Math.abs(edge - value));
            }
            if (sum > potential) {
                near = gap;
            } else {
                far = gap;
            }
        }
        return edge + side * far;
    }

    /** Computes the quadratic forms of a block of rows, which are given in the eigenbasis. */
    void start(int from, Dense block) {
        for (int j = 0; j < block.columns; j++) {
            double entry = diagonal[j];
            for (int i = 0; i < block.rows; i++) {
                double term = block.get(i, j) * block.get(i, j) * entry;
                linear[from + i] += term;
                quadratic[from + i] += term * entry;
            }
        }
    }

    /** Returns the reciprocal of the weight at which a row changes the potential by exactly one step's share. */
    double price(int row) {
        return quadratic[row] * inverseAllowance + side * linear[row];
    }

    /** Adds weight z z' to M, by the Sherman-Morrison formula. */
    void add(double[] z, double weight, Operand matrix, Dense toEigenbasis) {
        double[] x = resolve(z);
        double[] xx = resolve(x);
        double coefficient = side * weight / (1 - side * weight * Vectors.dot(z, x));
        double squaredLength = Vectors.dot(x, x);
        matrix.multiply(0, linear.length, toEigenbasis.times(x), rowsTimesX);
        matrix.multiply(0, linear.length, toEigenbasis.times(xx), rowsTimesXx);
        for (int row = 0; row < linear.length; row++) {
            double scaled = coefficient * rowsTimesX[row];
            linear[row] += scaled * rowsTimesX[row];
            quadratic[row] += scaled * (2 * rowsTimesXx[row] + scaled * squaredLength);
        }
        terms[termCount] = x;
        coefficients[termCount++] = coefficient;
    }

    private double[] resolve(double[] z) {
        double[] x = new double[z.length];
        Arrays.setAll(x, j -> diagonal[j] * z[j]);
        for (int k = 0; k < termCount; k++) {
            Vectors.add(coefficients[k] * Vectors.dot(terms[k], z), terms[k], x);
        }
        return x;
    }
}
