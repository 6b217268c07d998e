package dev.ohmic.solvers.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The block kernels on the Vector API. On 256-bit hardware a row is two vectors, and each loop carries both, since a second
 * sweep would pay again for every cache miss and mispredicted row end. The compiler drops the second where one will do.
 */
final class VectorKernels implements Kernels {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();
    private static final boolean HALVED = STEP < BLOCK;

    private final Kernels narrow = new NarrowVectorKernels();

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

    @Override
    public Kernels narrow() {
        return narrow;
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    /** The second half of the row at an index. */
    private static DoubleVector loadRest(double[] values, int at) {
        return load(values, HALVED ? at + STEP : at);
    }

    private static void store(DoubleVector first, DoubleVector rest, double[] values, int at) {
        first.intoArray(values, at);
        if (HALVED) {
            rest.intoArray(values, at + STEP);
        }
    }

    private static void add(DoubleVector first, DoubleVector rest, double[] values, int at) {
        store(load(values, at).add(first), loadRest(values, at).add(rest), values, at);
    }

    /** What rounding lost when a term took a sum to its next value. */
    private static DoubleVector lostIn(DoubleVector sum, DoubleVector term, DoubleVector next) {
        DoubleVector part = next.sub(sum);
        return sum.sub(next.sub(part)).add(term.sub(part));
    }

    @Override
    public void multiply(Adjacency rows, double[] x, double[] y, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            multiplyRow(rows, x, y, u, energy);
        }
    }

    private static void multiplyRow(Adjacency rows, double[] x, double[] y, int u, double[] energy) {
        int[] neighbours = rows.neighbours;
        DoubleVector own = load(x, u * BLOCK);
        DoubleVector ownRest = loadRest(x, u * BLOCK);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector sumRest = sum;
        DoubleVector squares = sum;
        DoubleVector squaresRest = sum;
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            int v = neighbours[at] * BLOCK;
            DoubleVector weight = DoubleVector.broadcast(SPECIES, rows.weight(at));
            DoubleVector drop = own.sub(load(x, v));
            DoubleVector flow = drop.mul(weight);
            sum = sum.add(flow);
            squares = squares.add(flow.mul(drop));
            if (HALVED) {
                drop = ownRest.sub(load(x, v + STEP));
                flow = drop.mul(weight);
                sumRest = sumRest.add(flow);
                squaresRest = squaresRest.add(flow.mul(drop));
            }
        }
        store(sum, sumRest, y, u * BLOCK);
        add(squares, squaresRest, energy, 0);
    }

    @Override
    public void subtractProduct(
            Adjacency rows, double[] x, double[] high, double[] low, int from, int to, double[] energy) {
        for (int u = from; u < to; u++) {
            subtractRow(rows, x, high, low, u, energy);
        }
    }

    private static void subtractRow(Adjacency rows, double[] x, double[] high, double[] low, int u, double[] energy) {
        int index = u * BLOCK;
        DoubleVector own = load(x, index);
        DoubleVector ownRest = loadRest(x, index);
        DoubleVector sum = load(high, index);
        DoubleVector sumRest = loadRest(high, index);
        DoubleVector lost = load(low, index);
        DoubleVector lostRest = loadRest(low, index);
        DoubleVector squares = DoubleVector.zero(SPECIES);
        DoubleVector squaresRest = squares;
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            int v = rows.neighbours[at] * BLOCK;
            DoubleVector weight = DoubleVector.broadcast(SPECIES, rows.weight(at));
            DoubleVector rise = load(x, v).sub(own);
            DoubleVector flow = rise.mul(weight);
            DoubleVector next = sum.add(flow);
            lost = lost.add(lostIn(sum, flow, next));
            sum = next;
            squares = squares.add(flow.mul(rise));
            if (HALVED) {
                rise = load(x, v + STEP).sub(ownRest);
                flow = rise.mul(weight);
                next = sumRest.add(flow);
                lostRest = lostRest.add(lostIn(sumRest, flow, next));
                sumRest = next;
                squaresRest = squaresRest.add(flow.mul(rise));
            }
        }
        store(sum, sumRest, high, index);
        store(lost, lostRest, low, index);
        add(squares, squaresRest, energy, 0);
    }

    @Override
    public void addFlows(int[] sources, int[] targets, double[] weights, int count, double[] x, double[] y) {
        for (int from = 0, to = 0; from < count; from = to) {
            while (to < count && sources[to] == sources[from]) {
                to++;
            }
            addRun(sources[from] * BLOCK, targets, weights, from, to, x, y);
        }
    }

    /** Edges with one source, whose sum stays in a register. None is a loop. */
    private static void addRun(int u, int[] targets, double[] weights, int from, int to, double[] x, double[] y) {
        DoubleVector energy = load(y, x.length);
        DoubleVector energyRest = loadRest(y, x.length);
        DoubleVector own = load(x, u);
        DoubleVector ownRest = loadRest(x, u);
        DoubleVector sum = load(y, u);
        DoubleVector sumRest = loadRest(y, u);
        for (int edge = from; edge < to; edge++) {
            int v = targets[edge] * BLOCK;
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[edge]);
            DoubleVector drop = own.sub(load(x, v));
            DoubleVector flow = drop.mul(weight);
            sum = sum.add(flow);
            load(y, v).sub(flow).intoArray(y, v);
            energy = energy.add(flow.mul(drop));
            if (HALVED) {
                drop = ownRest.sub(load(x, v + STEP));
                flow = drop.mul(weight);
                sumRest = sumRest.add(flow);
                load(y, v + STEP).sub(flow).intoArray(y, v + STEP);
                energyRest = energyRest.add(flow.mul(drop));
            }
        }
        store(sum, sumRest, y, u);
        store(energy, energyRest, y, x.length);
    }

    @Override
    public void dot(double[] a, double[] b, int from, int to, double[] sums) {
        DoubleVector sum = load(sums, 0);
        DoubleVector sumRest = loadRest(sums, 0);
        for (int at = from * BLOCK; at < to * BLOCK; at += BLOCK) {
            sum = sum.add(load(a, at).mul(load(b, at)));
            if (HALVED) {
                sumRest = sumRest.add(load(a, at + STEP).mul(load(b, at + STEP)));
            }
        }
        store(sum, sumRest, sums, 0);
    }

    @Override
    public void crossDots(double[] a, double[] b, int from, int to, double[] sums) {
        for (int row = from * BLOCK; row < to * BLOCK; row += BLOCK) {
            DoubleVector first = load(b, row);
            DoubleVector rest = loadRest(b, row);
            for (int lane = 0; lane < BLOCK; lane++) {
                DoubleVector factor = DoubleVector.broadcast(SPECIES, a[row + lane]);
                add(first.mul(factor), rest.mul(factor), sums, lane * BLOCK);
            }
        }
    }

    @Override
    public void combine(double[] a, double[] x, double[] b, double[] y, double[] result, int from, int to) {
        DoubleVector ofX = load(a, 0);
        DoubleVector ofXRest = loadRest(a, 0);
        DoubleVector ofY = load(b, 0);
        DoubleVector ofYRest = loadRest(b, 0);
        for (int at = from * BLOCK; at < to * BLOCK; at += BLOCK) {
            load(x, at).mul(ofX).add(load(y, at).mul(ofY)).intoArray(result, at);
            if (HALVED) {
                load(x, at + STEP)
                        .mul(ofXRest)
                        .add(load(y, at + STEP).mul(ofYRest))
                        .intoArray(result, at + STEP);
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
    public void sumRows(double[] x, int[] index, int from, int to, double[] sums, int row) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector sumRest = sum;
        for (int at = from; at < to; at++) {
            sum = sum.add(load(x, index[at] * BLOCK));
            sumRest = sumRest.add(loadRest(x, index[at] * BLOCK));
        }
        store(sum, sumRest, sums, row * BLOCK);
    }

    @Override
    public void addRows(double[] x, int[] index, double[] y, int from, int to) {
        for (int row = from; row < to; row++) {
            add(load(x, index[row] * BLOCK), loadRest(x, index[row] * BLOCK), y, row * BLOCK);
        }
    }

    @Override
    public void forward(Columns columns, double[] work, int from, int to) {
        for (int column = from; column < to; column++) {
            DoubleVector value = load(work, column * BLOCK);
            DoubleVector valueRest = loadRest(work, column * BLOCK);
            for (int at = columns.start[column], end = columns.start[column + 1]; at < end; at++) {
                DoubleVector fraction = DoubleVector.broadcast(SPECIES, columns.fractions[at]);
                add(value.mul(fraction), valueRest.mul(fraction), work, columns.slots[at] * BLOCK);
            }
        }
    }

    @Override
    public void backward(Columns columns, double[] work, int from, int to) {
        for (int column = to - 1; column >= from; column--) {
            if (columns.start[column] == columns.start[column + 1]) {
                Arrays.fill(work, column * BLOCK, (column + 1) * BLOCK, 0);
            } else {
                substitute(columns, work, column);
            }
        }
    }

    private static void substitute(Columns columns, double[] work, int column) {
        int last = columns.start[column + 1] - 1;
        DoubleVector base = load(work, columns.slots[last] * BLOCK);
        DoubleVector baseRest = loadRest(work, columns.slots[last] * BLOCK);
        DoubleVector inversePivot = DoubleVector.broadcast(SPECIES, columns.inversePivots[column]);
        DoubleVector sum = load(work, column * BLOCK).mul(inversePivot);
        DoubleVector sumRest = loadRest(work, column * BLOCK).mul(inversePivot);
        for (int at = columns.start[column]; at < last; at++) {
            int other = columns.slots[at] * BLOCK;
            DoubleVector fraction = DoubleVector.broadcast(SPECIES, columns.fractions[at]);
            sum = sum.add(load(work, other).sub(base).mul(fraction));
            if (HALVED) {
                sumRest = sumRest.add(load(work, other + STEP).sub(baseRest).mul(fraction));
            }
        }
        store(sum.add(base), sumRest.add(baseRest), work, column * BLOCK);
    }

    @Override
    public void signedSums(Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int from, int to) {
        for (int u = from; u < to; u++) {
            signedSum(rows, vertexAt, seed, high, low, u);
        }
    }

    private static void signedSum(Adjacency rows, int[] vertexAt, long seed, double[] high, double[] low, int u) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector sumRest = sum;
        DoubleVector lost = sum;
        DoubleVector lostRest = sum;
        for (int at = rows.start[u], end = rows.start[u + 1]; at < end; at++) {
            int signs = EdgeSigns.offset(seed, vertexAt[u], vertexAt[rows.neighbours[at]]);
            DoubleVector root = DoubleVector.broadcast(SPECIES, Math.sqrt(rows.weight(at)));
            DoubleVector term = load(EdgeSigns.TABLE, signs).mul(root);
            DoubleVector next = sum.add(term);
            lost = lost.add(lostIn(sum, term, next));
            sum = next;
            if (HALVED) {
                term = load(EdgeSigns.TABLE, signs + STEP).mul(root);
                next = sumRest.add(term);
                lostRest = lostRest.add(lostIn(sumRest, term, next));
                sumRest = next;
            }
        }
        store(sum, sumRest, high, u * BLOCK);
        store(lost, lostRest, low, u * BLOCK);
    }

    @Override
    public String toString() {
        return "the Vector API with " + SPECIES.vectorBitSize() + "-bit vectors";
    }
}
