package dev.ohmic.solvers.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The narrow kernels where a row is exactly one vector. A second width in one JVM would slow every kernel. */
final class NarrowVectorKernels extends NarrowKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            multiplyRow(rows, x, y, u, energy);
        }
    }

    private static void multiplyRow(Adjacency rows, double[] x, double[] y, int u, double[] energy) {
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
        sum.intoArray(y, u * NARROW);
        load(energy, 0).add(squares).intoArray(energy, 0);
    }
}
