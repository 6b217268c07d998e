package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import java.util.Arrays;

/**
 * The edges between points under a Gaussian kernel. Every pass computes the same weights to the last bit, and sums flows from
 * differences, so a product is as exact as one with those weights in memory.
 */
public final class PointEdges extends ImpliedEdges {
    /** Past this many pairs, the thirty or so passes of a run would take a few hours of processor time. */
    public static final long MOST_PAIRS = 100_000_000_000L;

    private static final int TILE = TileKernel.TILE;
    private static final int LANES = Kernels.BLOCK;

    /** Distances in this many dimensions take about as long as the rest of a product, or as one edge in memory. */
    private static final double DIMENSIONS_PER_EDGE = 24;

    private final PointTiles points;
    private final Gaussian gaussian;
    private final TileSweep sweep;
    private final long pairs;

    public PointEdges(PointTiles points, Gaussian gaussian, Execution execution) {
        super(execution);
        this.points = points;
        this.gaussian = gaussian;
        sweep = new TileSweep(points, gaussian);
        pairs = sweep.pairs();
        if (pairs > MOST_PAIRS) {
            throw new LimitException(
                    "too many points: at this bandwidth, " + Numbers.count(points.count) + " of them have about "
                            + Numbers.number((double) pairs, 2) + " pairs to weigh in each pass, and the limit is "
                            + Numbers.number((double) MOST_PAIRS)
                            + "; take fewer points, a smaller bandwidth, or their nearest neighbours",
                    pairs,
                    MOST_PAIRS);
        }
    }

    @Override
    public int vertexCount() {
        return points.count;
    }

    @Override
    public double weight(int u, int v) {
        return gaussian.between(u, v);
    }

    @Override
    Census takeCensus(Execution threads) {
        return PointCensus.take(points, sweep, threads);
    }

    @Override
    void gatherRow(int vertex, RowSums row) {
        int point = points.pointOf[vertex];
        double[] strip = new double[TILE];
        for (int tile = 0; tile < points.tileCount(); tile++) {
            if (gaussian.reaches(points.gapTo(point, tile))) {
                gaussian.weights(point, tile, strip);
                for (int other = tile * TILE; other < points.end(tile); other++) {
                    if (strip[other % TILE] > 0 && points.vertexAt[other] > vertex) {
                        row.add(points.vertexAt[other], strip[other % TILE]);
                    }
                }
            }
        }
    }

    @Override
    double[] leaving(ClusterLevels levels, Execution threads) {
        return LeavingWeights.of(points, sweep, levels, threads);
    }

    @Override
    WeightedGraph draw(EdgeOdds odds, long seed, Execution threads) {
        return PointDraw.of(points, sweep, census(), odds, seed, threads);
    }

    /** The flows within a tile are added in doubles, and the tiles' sums in extended precision. */
    @Override
    int mostTerms() {
        return TILE + 2;
    }

    @Override
    long productCost() {
        return Math.round(pairs * (1 + points.dimensions / DIMENSIONS_PER_EDGE));
    }

    @Override
    Product subtractProduct(double[] x, double[] high, double[] low, boolean extended, Execution threads) {
        double[] values = byPoint(x);
        double[] highs = byPoint(high);
        double[] lows = byPoint(low);
        Product product = new Product();
        sweep.run(
                () -> new Flows(values, highs, lows, extended),
                tasks -> tasks.forEach(
                        task -> Arrays.setAll(product.energy, lane -> product.energy[lane] + task.energy[lane])),
                threads);
        toVertices(highs, high);
        toVertices(lows, low);
        return product;
    }

    private final class Flows implements TileSweep.Visitor {
        final double[] energy = new double[LANES];
        private final double[] x;
        private final double[] high;
        private final double[] low;
        private final boolean extended;
        private final double[] own = new double[LANES];
        private final double[] others = new double[TILE * LANES];

        Flows(double[] x, double[] high, double[] low, boolean extended) {
            this.x = x;
            this.high = high;
            this.low = low;
            this.extended = extended;
        }

        @Override
        public void strip(int point, int first, double[] weights) {
            if (extended) {
                points.kernel.addFlowsExactly(weights, x, point, first, high, low, energy);
            } else {
                points.kernel.sumFlows(weights, x, point, first, own, others, energy);
                moveTo(point, own);
            }
        }

        @Override
        public void end(int tile, int other) {
            if (!extended) {
                moveTo(other * TILE, others);
            }
        }

        private void moveTo(int point, double[] sums) {
            for (int at = 0; at < sums.length; at++) {
                TwoSum.accumulate(high, low, point * LANES + at, sums[at]);
                sums[at] = 0;
            }
        }
    }

    @Override
    void addRandomCurrents(Noise noise, long seed, double[] high, double[] low, Execution threads) {
        double[] highs = byPoint(high);
        double[] lows = byPoint(low);
        TileSweep.Visitor currents = (point, first, weights) -> {
            double[] flows = new double[LANES];
            for (int at = 0; at < TILE; at++) {
                if (weights[at] > 0) {
                    noise.fill(seed, EdgeBuffer.key(point, first + at), Math.sqrt(weights[at]), flows);
                    for (int lane = 0; lane < LANES; lane++) {
                        TwoSum.accumulate(highs, lows, point * LANES + lane, flows[lane]);
                        TwoSum.accumulate(highs, lows, (first + at) * LANES + lane, -flows[lane]);
                    }
                }
            }
        };
        sweep.run(() -> currents, tasks -> {}, threads);
        toVertices(highs, high);
        toVertices(lows, low);
    }

    private double[] byPoint(double[] block) {
        double[] ordered = new double[points.tileCount() * TILE * LANES];
        for (int point = 0; point < points.count; point++) {
            System.arraycopy(block, points.vertexAt[point] * LANES, ordered, point * LANES, LANES);
        }
        return ordered;
    }

    private void toVertices(double[] ordered, double[] block) {
        for (int point = 0; point < points.count; point++) {
            System.arraycopy(ordered, point * LANES, block, points.vertexAt[point] * LANES, LANES);
        }
    }
}
