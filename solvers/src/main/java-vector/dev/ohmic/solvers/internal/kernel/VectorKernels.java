package dev.ohmic.solvers.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The block kernels on the Vector API. On 256-bit hardware each loop runs over the two halves of a row. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();

    VectorKernels() {
        if (STEP < 4) {
            throw new UnsupportedOperationException("this processor's vectors hold only " + STEP + " doubles");
        }
        String vm = System.getProperty("java.vm.info", "");
        if (vm.contains("emulated-client") || vm.contains("interpreted")) {
            throw new UnsupportedOperationException("the optimising compiler is switched off");
        }
    }

    @Override
    public int width() {
        return BLOCK;
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            for (int lane = 0; lane < BLOCK; lane += STEP) {
                multiplyRow(rows, x, y, u, lane, energy);
            }
        }
    }

    private static void multiplyRow(Adjacency rows, double[] x, double[] y, int u, int lane, double[] energy) {
        int[] neighbours = rows.neighbours;
        DoubleVector own = load(x, u * BLOCK + lane);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector squares = DoubleVector.zero(SPECIES);
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            DoubleVector drop = own.sub(load(x, neighbours[at] * BLOCK + lane));
            DoubleVector flow = drop.mul(DoubleVector.broadcast(SPECIES, rows.weight(at)));
            sum = sum.add(flow);
            squares = squares.add(flow.mul(drop));
        }
        sum.intoArray(y, u * BLOCK + lane);
        load(energy, lane).add(squares).intoArray(energy, lane);
    }

    @Override
    public void subtractProduct(
            Adjacency rows, double[] x, double[] high, double[] low, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            for (int lane = 0; lane < BLOCK; lane += STEP) {
                subtractRow(rows, x, high, low, u, lane, energy);
            }
        }
    }

    private static void subtractRow(
            Adjacency rows, double[] x, double[] high, double[] low, int u, int lane, double[] energy) {
        int index = u * BLOCK + lane;
        DoubleVector own = load(x, index);
        DoubleVector sum = load(high, index);
        DoubleVector lost = load(low, index);
        DoubleVector squares = DoubleVector.zero(SPECIES);
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            DoubleVector rise = load(x, rows.neighbours[at] * BLOCK + lane).sub(own);
            DoubleVector flow = rise.mul(DoubleVector.broadcast(SPECIES, rows.weight(at)));
            DoubleVector next = sum.add(flow);
            DoubleVector part = next.sub(sum);
            lost = lost.add(sum.sub(next.sub(part)).add(flow.sub(part)));
            sum = next;
            squares = squares.add(flow.mul(rise));
        }
        sum.intoArray(high, index);
        lost.intoArray(low, index);
        load(energy, lane).add(squares).intoArray(energy, lane);
    }

    @Override
    public void addFlows(int[] sources, int[] targets, double[] weights, int count, double[] x, double[] y) {
        for (int from = 0, to = 0; from < count; from = to) {
            while (to < count && sources[to] == sources[from]) {
                to++;
            }
            for (int lane = 0; lane < BLOCK; lane += STEP) {
                addRun(sources, targets, weights, from, to, x, y, lane);
            }
        }
    }

    /** Edges with one source, whose sum stays in a register. None is a loop. */
    private static void addRun(
            int[] sources, int[] targets, double[] weights, int from, int to, double[] x, double[] y, int lane) {
        DoubleVector energy = load(y, x.length + lane);
        int u = sources[from] * BLOCK + lane;
        DoubleVector own = load(x, u);
        DoubleVector sum = load(y, u);
        for (int edge = from; edge < to; edge++) {
            int v = targets[edge] * BLOCK + lane;
            DoubleVector drop = own.sub(load(x, v));
            DoubleVector flow = drop.mul(DoubleVector.broadcast(SPECIES, weights[edge]));
            sum = sum.add(flow);
            load(y, v).sub(flow).intoArray(y, v);
            energy = energy.add(flow.mul(drop));
        }
        sum.intoArray(y, u);
        energy.intoArray(y, x.length + lane);
    }

    @Override
    public void dot(double[] a, double[] b, int from, int to, double[] sums) {
        for (int lane = 0; lane < BLOCK; lane += STEP) {
            DoubleVector sum = load(sums, lane);
            for (int at = from * BLOCK + lane; at < to * BLOCK; at += BLOCK) {
                sum = sum.add(load(a, at).mul(load(b, at)));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public void crossDots(double[] a, double[] b, int from, int to, double[] sums) {
        for (int first = 0; first < sums.length; first += STEP) {
            DoubleVector sum = load(sums, first);
            for (int row = from * BLOCK; row < to * BLOCK; row += BLOCK) {
                sum = sum.add(
                        load(b, row + first % BLOCK).mul(DoubleVector.broadcast(SPECIES, a[row + first / BLOCK])));
            }
            sum.intoArray(sums, first);
        }
    }

    @Override
    public void combine(double[] a, double[] x, double[] b, double[] y, double[] result, int from, int to) {
        for (int lane = 0; lane < BLOCK; lane += STEP) {
            DoubleVector ofX = load(a, lane);
            DoubleVector ofY = load(b, lane);
            for (int at = from * BLOCK + lane; at < to * BLOCK; at += BLOCK) {
                load(x, at).mul(ofX).add(load(y, at).mul(ofY)).intoArray(result, at);
            }
        }
    }

    @Override
    public void scaleRows(double[] factors, double[] x, double[] y, int from, int to) {
        for (int at = from * BLOCK; at < to * BLOCK; at += STEP) {
            load(x, at)
                    .mul(DoubleVector.broadcast(SPECIES, factors[at / BLOCK]))
                    .intoArray(y, at);
        }
    }

    @Override
    public void forward(Columns columns, double[] work, int from, int to) {
        for (int lane = 0; lane < BLOCK; lane += STEP) {
            for (int column = from; column < to; column++) {
                DoubleVector value = load(work, column * BLOCK + lane);
                for (int at = columns.start[column], end = columns.start[column + 1]; at < end; at++) {
                    int other = columns.slots[at] * BLOCK + lane;
                    DoubleVector share = value.mul(DoubleVector.broadcast(SPECIES, columns.fractions[at]));
                    load(work, other).add(share).intoArray(work, other);
                }
            }
        }
    }

    @Override
    public void backward(Columns columns, double[] work, int from, int to) {
        for (int lane = 0; lane < BLOCK; lane += STEP) {
            for (int column = to - 1; column >= from; column--) {
                int own = column * BLOCK + lane;
                int first = columns.start[column];
                int end = columns.start[column + 1];
                if (first == end) {
                    Arrays.fill(work, own, own + STEP, 0);
                    continue;
                }
                DoubleVector base = load(work, columns.slots[end - 1] * BLOCK + lane);
                DoubleVector sum = load(work, own).mul(DoubleVector.broadcast(SPECIES, columns.inversePivots[column]));
                for (int at = first; at < end - 1; at++) {
                    DoubleVector rise =
                            load(work, columns.slots[at] * BLOCK + lane).sub(base);
                    sum = sum.add(rise.mul(DoubleVector.broadcast(SPECIES, columns.fractions[at])));
                }
                sum.add(base).intoArray(work, own);
            }
        }
    }

    @Override
    public void signedSums(Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int from, int to) {
        for (int u = from; u < to; u++) {
            for (int lane = 0; lane < BLOCK; lane += STEP) {
                signedSum(rows, vertexAt, seed, high, low, u, lane);
            }
        }
    }

    private static void signedSum(
            Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int u, int lane) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector lost = DoubleVector.zero(SPECIES);
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            DoubleVector term = load(
                            EdgeSigns.TABLE, EdgeSigns.offset(seed, vertexAt[u], vertexAt[rows.neighbours[at]]) + lane)
                    .mul(DoubleVector.broadcast(SPECIES, Math.sqrt(rows.weight(at))));
            DoubleVector next = sum.add(term);
            DoubleVector part = next.sub(sum);
            lost = lost.add(sum.sub(next.sub(part)).add(term.sub(part)));
            sum = next;
        }
        sum.intoArray(high, u * BLOCK + lane);
        lost.intoArray(low, u * BLOCK + lane);
    }

    @Override
    public String toString() {
        return "the Vector API with " + SPECIES.vectorBitSize() + "-bit vectors";
    }
}
