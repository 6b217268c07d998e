package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The matrix S A S on which clustering and label spreading work, with S = (D + t I)^-1/2. The regulariser t is a fraction
 * of the mean degree (Qin and Rohe 2013), and keeps eigenvectors from settling on a few vertices of low degree. The
 * matrix asks of a graph only its degrees and products with its Laplacian, as A = D - L.
 */
public final class NormalisedAdjacency {
    /** The vectors in a block. Lane j of vertex v is at {@code v * LANES + j}. */
    public static final int LANES = Panels.LANES;

    /** The regulariser of clustering and of the overlap, as a fraction of the mean degree. */
    public static final double REGULARISATION = 0.2;

    private static final int ROWS_PER_PIECE = 1 << 12;

    /** Sets y = L x for a block of vectors. */
    @FunctionalInterface
    interface Product {
        void multiply(double[] x, double[] y);
    }

    private final double[] degrees;
    private final double[] scales;
    private final Product laplacian;
    private final Execution execution;

    private NormalisedAdjacency(double[] degrees, Product laplacian, double regularisation, Execution execution) {
        this.degrees = degrees;
        this.laplacian = laplacian;
        this.execution = execution;
        scales = scales(degrees, regularisation);
    }

    public static NormalisedAdjacency of(WeightedGraph graph, double regularisation, Execution execution) {
        int n = graph.vertexCount();
        Blocks blocks = new Blocks(n, KernelChoice.forEdges(graph.edgeCount()), execution);
        Adjacency rows = Adjacency.of(graph, IntStream.range(0, n).toArray(), execution);
        return new NormalisedAdjacency(
                degreesOf(graph), (x, y) -> blocks.multiply(rows, x, y), regularisation, execution);
    }

    /** The matrix of any kind of graph, with the standard regularisation. Each block of a product is one pass. */
    public static NormalisedAdjacency of(SplitGraph graph, Execution execution) {
        LaplacianOperator rest = graph.rest();
        double[] degrees = degreesOf(graph.bridges());
        Arrays.setAll(degrees, vertex -> degrees[vertex] + rest.degree(vertex));
        return new NormalisedAdjacency(
                degrees, new SplitProduct(rest, graph.bridges(), rest.blocks(execution)), REGULARISATION, execution);
    }

    private static double[] degreesOf(WeightedGraph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToDouble(graph::degree)
                .toArray();
    }

    /** The diagonal of S, which is 0 for an isolated vertex. */
    private static double[] scales(double[] degrees, double regularisation) {
        double mean = Arrays.stream(degrees).average().orElse(0);
        return Arrays.stream(degrees)
                .map(degree -> degree > 0
                        ? 1 / StrictMath.hypot(Math.sqrt(degree), Math.sqrt(regularisation) * Math.sqrt(mean))
                        : 0)
                .toArray();
    }

    /** Returns the value if it can be a regulariser. */
    public static double requireRegularisation(double value) {
        if (!(value >= 0 && value <= 100)) {
            throw new IllegalArgumentException("the regularisation must be from 0 to 100, not " + value);
        }
        return value;
    }

    public int size() {
        return degrees.length;
    }

    Execution execution() {
        return execution;
    }

    double degree(int vertex) {
        return degrees[vertex];
    }

    /** A vertex's entry in S. */
    double scale(int vertex) {
        return scales[vertex];
    }

    /** A bound on the size of every eigenvalue. */
    public double radius() {
        return IntStream.range(0, size()).mapToDouble(this::share).max().orElse(0);
    }

    /** A vertex's degree over its regularised degree. */
    double share(int vertex) {
        return degrees[vertex] * scales[vertex] * scales[vertex];
    }

    /** Sets each block of y to this matrix times that of x. */
    public void multiply(double[][] x, double[][] y) {
        double[] scaled = new double[size() * LANES];
        for (int block = 0; block < x.length; block++) {
            double[] in = x[block];
            double[] out = y[block];
            execution.forRanges(size(), ROWS_PER_PIECE, (from, to) -> {
                for (int at = from * LANES; at < to * LANES; at++) {
                    scaled[at] = scales[at / LANES] * in[at];
                }
            });
            laplacian.multiply(scaled, out);
            execution.forRanges(size(), ROWS_PER_PIECE, (from, to) -> {
                for (int at = from * LANES; at < to * LANES; at++) {
                    out[at] = scales[at / LANES] * (degrees[at / LANES] * scaled[at] - out[at]);
                }
            });
        }
    }
}
