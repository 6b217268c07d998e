package dev.ohmic.solvers.internal.pencil;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for the extremes of x'Hx / x'Gx by preconditioned nonlinear conjugate gradients (Polak-Ribiere): half the lanes climb, and half
 * descend. A step costs one product with each graph and no solve. Every quotient found lies inside the spectrum.
 */
public final class ExtremeSearch {
    /** In a full block, the lanes below this climb. */
    public static final int CLIMBERS = Kernels.BLOCK / 2;

    private static final int FEWEST_STEPS = 8;
    private static final int LOOK_BACK = 4;
    private static final double RESTORED_AMPLITUDE = 0.1;

    private final Blocks blocks;
    private final LaplacianOperator g;
    private final int[] rowOf;
    private final int width;

    private final ApproximateInverse.Application inverse;
    private final double[] start;
    private final double[] x;
    private final double[] gx;
    private final double[] hx;
    private final double[] p;
    private final double[] gp;
    private final double[] hp;
    private final double[] z;
    private final double[] quotient;
    private final double[] previousSlope;

    private LaplacianProduct h;

    ExtremeSearch(
            LaplacianOperator g,
            LaplacianProduct h,
            Blocks blocks,
            ApproximateInverse.Application inverse,
            double[] start) {
        this.g = g;
        this.h = h;
        this.blocks = blocks;
        this.inverse = inverse;
        this.start = start;
        rowOf = g.forest().rowOf;
        width = blocks.width();
        quotient = new double[width];
        previousSlope = new double[width];
        x = start.clone();
        gx = blocks.create();
        hx = blocks.create();
        p = blocks.create();
        gp = blocks.create();
        hp = blocks.create();
        z = blocks.create();
        evaluate();
    }

    /** The squared drop across a pair, summed over the climbing vectors, each of which has unit energy in G. */
    public double topDrop(int u, int v) {
        return squaredDrop(u, v, 0);
    }

    /** The same for the descending vectors. */
    public double bottomDrop(int u, int v) {
        return squaredDrop(u, v, width / 2);
    }

    private double squaredDrop(int u, int v, int firstLane) {
        double sum = 0;
        for (int lane = firstLane; lane < firstLane + width / 2; lane++) {
            double drop = x[rowOf[u] * width + lane] - x[rowOf[v] * width + lane];
            sum += drop * drop;
        }
        return sum;
    }

    public double quotient(int lane) {
        return quotient[lane];
    }

    public Interval found() {
        return new Interval(
                Arrays.stream(quotient).min().orElseThrow(),
                Arrays.stream(quotient).max().orElseThrow());
    }

    /** Goes on against another H. A little of the start is added, so that no direction dies out of the vectors for good. */
    public void continueWith(LaplacianProduct other) {
        h = other;
        blocks.addScaled(x, blocks.lanes(lane -> RESTORED_AMPLITUDE / Math.sqrt(g.rank())), start);
        Arrays.fill(previousSlope, 0);
        evaluate();
    }

    /** Takes the quotients from sums of positive terms, and scales each vector to unit energy. */
    private void evaluate() {
        double[] inG = g.multiply(blocks, x, gx);
        double[] inH = h.multiply(x, hx);
        if (!Arrays.stream(inG).allMatch(energy -> energy > 0 && Double.isFinite(energy))
                || !Arrays.stream(inH).allMatch(Double::isFinite)) {
            throw new AccuracyException(
                    "the weights are spread too widely to measure the distortion in double precision",
                    Double.POSITIVE_INFINITY,
                    0);
        }
        Arrays.setAll(quotient, lane -> inH[lane] / inG[lane]);
        double[] scale = blocks.lanes(lane -> 1 / Math.sqrt(inG[lane]));
        for (double[] block : List.of(x, gx, hx)) {
            blocks.scale(block, scale);
        }
    }

    /** Steps until both ends seem to be within a share of the distortion from their limits. */
    public Interval converge(double share, String stage) {
        List<Interval> history = new ArrayList<>();
        for (int step = 0; step < Policy.MOST_STEPS && step(); step++) {
            blocks.execution().report(stage, step, -1);
            Interval now = found();
            history.add(now);
            if (step >= FEWEST_STEPS) {
                Interval before = history.get(step - LOOK_BACK);
                // The gap to the edge of a dense spectrum falls as 1 / step^2.
                double remaining = step / 2.0 / LOOK_BACK;
                if ((before.low() - now.low()) * remaining <= share * Math.min(1, now.distortion())
                        && (now.high() - before.high()) * remaining <= share * now.distortion()) {
                    break;
                }
            }
        }
        evaluate();
        return found();
    }

    /** One step in every lane; false if none could move. */
    public boolean step() {
        double[] gradient = hp;
        blocks.combine(blocks.lanes(lane -> -quotient[lane]), gx, blocks.lanes(lane -> 1), hx, gradient);
        double[] overlap = blocks.dot(gradient, z);
        inverse.solve(gradient, z);
        double[] slope = blocks.dot(gradient, z);
        blocks.scaleAndAdd(
                p,
                blocks.lanes(lane ->
                        previousSlope[lane] > 0 ? Math.max(0, (slope[lane] - overlap[lane]) / previousSlope[lane]) : 0),
                z);
        double[] coupling = blocks.dot(gradient, p);
        double[] along = blocks.dot(gx, p);
        double[] inG = g.multiply(blocks, p, gp);
        double[] inH = h.multiply(p, hp);

        double[] ofX = blocks.lanes(lane -> 1);
        double[] ofP = new double[width];
        boolean moved = false;
        for (int lane = 0; lane < width; lane++) {
            double across = inG[lane] - along[lane] * along[lane];
            double scale = Math.max(1, quotient[lane]);
            boolean live = slope[lane] > 1e-18 * scale * scale && across > 1e-8 * inG[lane];
            previousSlope[lane] = live ? slope[lane] : 0;
            if (live) {
                // The pencil, less the quotient, on x and the part of p across it is [[0, a], [a, d]].
                double a = coupling[lane] / Math.sqrt(across);
                double d = (inH[lane] - quotient[lane] * inG[lane] - 2 * along[lane] * coupling[lane]) / across;
                double sign = lane < width / 2 ? 1 : -1;
                double root = Math.sqrt(d * d / 4 + a * a);
                double gain = sign * d > 0 ? d / 2 + sign * root : a * a / (sign * root - d / 2);
                double length = Math.sqrt(a * a + gain * gain);
                if (length > 0) {
                    ofP[lane] = Math.copySign(1, a) * gain / length / Math.sqrt(across);
                    ofX[lane] = Math.abs(a) / length - ofP[lane] * along[lane];
                    quotient[lane] += gain;
                    moved = true;
                }
            }
        }
        blocks.combine(ofX, x, ofP, p, x);
        blocks.combine(ofX, gx, ofP, gp, gx);
        blocks.combine(ofX, hx, ofP, hp, hx);
        return moved;
    }
}
