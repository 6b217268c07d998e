package dev.ohmic.solvers.internal.implied;

import dev.ohmic.solvers.internal.kernel.KernelChoice;

/**
 * The inner loops on a strip, which is one point against the {@link #TILE} points of a tile. Nothing is checked. Every
 * implementation does the same roundings in the same order, so all give the same bits.
 */
interface TileKernel {
    int TILE = 128;

    /** Coordinates are stored for this many points at a time: all their first ones, then all their second ones. */
    int BUNDLE = 16;

    /** The place of a point's first coordinate. Its others follow at steps of {@link #BUNDLE}. */
    static int placeOf(int point, int dimensions) {
        return point / BUNDLE * BUNDLE * dimensions + point % BUNDLE;
    }

    /** The fastest kernel for passes over this many pairs. The vector one is loaded by name, as its module may be absent. */
    static TileKernel forPairs(long pairs) {
        if (KernelChoice.forEdges(pairs) == KernelChoice.SCALAR || !Fused.AVAILABLE) {
            return new ScalarTileKernel();
        }
        try {
            return Class.forName(TileKernel.class.getPackageName() + ".VectorTileKernel")
                    .asSubclass(TileKernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("the vector kernels are incomplete", failure);
        }
    }

    /** Sets the strip to the squared distances from a point to those from {@code first} on, summed from differences. */
    void squaredDistances(double[] coordinates, int dimensions, int point, int first, double[] strip);

    /** Replaces each s by {@link HalfPower#of} the exponent {@code scale * s}, or by 0 if that is past the cutoff. */
    void weigh(double[] strip, double scale, double cutoff);

    /**
     * Sets {@code own} to the point's sum of the flows {@code w (x(other) - x(point))}, takes each flow from the other's row
     * of {@code others}, which is a block for the tile alone, and adds to the energy.
     */
    void sumFlows(double[] strip, double[] x, int point, int first, double[] own, double[] others, double[] energy);

    /** Adds each of those flows to the point's row of high + low and takes it from the other's, in extended precision. */
    void addFlowsExactly(
            double[] strip, double[] x, int point, int first, double[] high, double[] low, double[] energy);
}
