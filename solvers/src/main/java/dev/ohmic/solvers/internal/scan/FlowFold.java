package dev.ohmic.solvers.internal.scan;

import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.sparsify.pass.EdgePass;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Sums a flow along each edge into its two ends, to twice a double's precision, so that what crosses a weak cut survives
 * beside the heavy flows that cancel around it.
 */
abstract class FlowFold implements EdgePass<FlowFold.Sums> {
    private static final long serialVersionUID = 1;

    /** The full block high + low in the order of the vertices, and each lane's energy. */
    static final class Sums implements Serializable {
        private static final long serialVersionUID = 1;

        final double[] high;
        final double[] low;
        final double[] energy = new double[Kernels.BLOCK];

        private Sums(int vertexCount) {
            high = new double[vertexCount * Kernels.BLOCK];
            low = new double[high.length];
        }
    }

    private final int vertexCount;

    private FlowFold(int vertexCount) {
        this.vertexCount = vertexCount;
    }

    /** The fold that gives -L x. */
    static FlowFold ofProduct(double[] x) {
        return new FlowFold(x.length / Kernels.BLOCK) {
            private static final long serialVersionUID = 1;

            @Override
            void flows(int u, int v, double weight, double[] flows, double[] energy) {
                for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                    double rise = x[v * Kernels.BLOCK + lane] - x[u * Kernels.BLOCK + lane];
                    flows[lane] = rise * weight;
                    energy[lane] += flows[lane] * rise;
                }
            }
        };
    }

    /** The fold that gives B' W^1/2 times noise. */
    static FlowFold ofNoise(int vertexCount, Noise noise, long seed) {
        return new FlowFold(vertexCount) {
            private static final long serialVersionUID = 1;

            @Override
            void flows(int u, int v, double weight, double[] flows, double[] energy) {
                noise.fill(seed, EdgeBuffer.key(u, v), Math.sqrt(weight), flows);
            }
        };
    }

    /** Sets what an edge brings to u and takes from v in each lane. */
    abstract void flows(int u, int v, double weight, double[] flows, double[] energy);

    @Override
    public Sums start() {
        return new Sums(vertexCount);
    }

    @Override
    public void add(Sums state, int[] sources, int[] targets, double[] weights, int count) {
        double[] flows = new double[Kernels.BLOCK];
        for (int at = 0; at < count; at++) {
            flows(sources[at], targets[at], weights[at], flows, state.energy);
            for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                TwoSum.accumulate(state.high, state.low, sources[at] * Kernels.BLOCK + lane, flows[lane]);
                TwoSum.accumulate(state.high, state.low, targets[at] * Kernels.BLOCK + lane, -flows[lane]);
            }
        }
    }

    @Override
    public Sums merge(Sums earlier, Sums later) {
        for (int at = 0; at < earlier.high.length; at++) {
            TwoSum.add(earlier.high, earlier.low, at, later.high[at], later.low[at]);
        }
        Arrays.setAll(earlier.energy, lane -> earlier.energy[lane] + later.energy[lane]);
        return earlier;
    }
}
