package dev.ohmic.solvers.internal.operator;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Kernels;

/** Independent random numbers of mean 0 and variance 1, hashed from an edge so that they are never stored. */
public enum Noise {
    /** Signs, which give a projection the least variance. */
    SIGNS {
        @Override
        public void fill(long seed, long key, double scale, double[] lanes) {
            long bits = Seeds.bits(seed, key);
            for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                lanes[lane] = ((bits >>> lane & 1) * 2 - 1) * scale;
            }
        }
    },

    /** Uniform numbers. No weighted sum of them is likely to be near zero, as a sum of two signs is. */
    UNIFORM {
        @Override
        public void fill(long seed, long key, double scale, double[] lanes) {
            long stream = Seeds.bits(seed, key);
            double unit = scale * (Math.sqrt(3) * 0x1p-31);
            for (int lane = 0; lane < Kernels.BLOCK; lane += 2) {
                long bits = Seeds.bits(stream, lane);
                lanes[lane] = ((int) bits + 0.5) * unit;
                lanes[lane + 1] = ((int) (bits >>> 32) + 0.5) * unit;
            }
        }
    };

    /** Sets each lane of a full block's row to the noise of a key, times a scale. */
    public abstract void fill(long seed, long key, double scale, double[] lanes);
}
