package dev.ohmic.solvers.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The narrow product on the Vector API. A second vector width in one JVM slows every kernel fivefold, so where a vector
 * holds two rows, each load takes the next row too, and those lanes are dropped.
 */
final class NarrowVectorKernels extends NarrowKernels {
    private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        double[] sum = new double[SPECIES.length()];
        double[] squares = Arrays.copyOf(energy, SPECIES.length());
        for (int u = from; u < to; u++) {
            multiplyRow(rows, x, u, sum, squares);
            for (int lane = 0; lane < NARROW; lane++) {
                y[u * NARROW + lane] = sum[lane];
            }
        }
        System.arraycopy(squares, 0, energy, 0, NARROW);
    }

    private static void multiplyRow(Adjacency rows, double[] x, int u, double[] result, double[] energy) {
        int[] neighbours = rows.neighbours;
        DoubleVector own = load(x, u * NARROW);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector squares = sum;
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            DoubleVector drop = own.sub(load(x, neighbours[at] * NARROW));
            DoubleVector flow = drop.mul(DoubleVector.broadcast(SPECIES, rows.weight(at)));
            sum = sum.add(flow);
            squares = squares.add(flow.mul(drop));
        }
        sum.intoArray(result, 0);
        load(energy, 0).add(squares).intoArray(energy, 0);
    }
}
