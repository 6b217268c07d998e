package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import java.util.ArrayList;
import java.util.List;

/** One task of a pass that samples pairs of points. A pair's odds are asked for only if its random number is under their bound. */
final class PointDraw implements TileSweep.Visitor {
    private static final int TILE = TileKernel.TILE;

    /** A squared distance is at most twice the sum of those through a third point. */
    private static final double DETOUR = 2;

    /** Odds are proportional to a weight that is this small beside the degrees. */
    private static final double PROBE = 0x1p-20;

    private final PointTiles points;
    private final Census census;
    private final EdgeOdds odds;
    private final long seed;
    private final EdgeBuffer kept = new EdgeBuffer(0);
    private final double[] ceilings = new double[TILE];
    private int hub;

    private PointDraw(PointTiles points, Census census, EdgeOdds odds, long seed) {
        this.points = points;
        this.census = census;
        this.odds = odds;
        this.seed = seed;
    }

    static WeightedGraph of(
            PointTiles points, TileSweep sweep, Census census, EdgeOdds odds, long seed, Execution execution) {
        List<EdgeBuffer> parts = new ArrayList<>(List.of(EdgeBuffer.of(census.tree)));
        sweep.run(
                () -> new PointDraw(points, census, odds, seed),
                tasks -> tasks.forEach(task -> parts.add(task.kept)),
                execution);
        EdgeBuffer all = new EdgeBuffer(EdgeBuffer.requireWithinLimit(
                parts.stream().mapToLong(part -> part.size).sum()));
        parts.forEach(all::addAll);
        parts.clear();
        return all.toGraph(points.count);
    }

    /** The hub is the tile's best-connected point, as a detour through an outlier would bound nothing. */
    @Override
    public void begin(int tile, int other) {
        hub = points.vertexAt[tile * TILE];
        for (int point = tile * TILE; point < points.end(tile); point++) {
            hub = census.degrees[points.vertexAt[point]] > census.degrees[hub] ? points.vertexAt[point] : hub;
        }
        for (int point = other * TILE; point < points.end(other); point++) {
            ceilings[point % TILE] = ceiling(point);
        }
    }

    /** A point's part of the bound on odds over weight. */
    private double ceiling(int point) {
        int vertex = points.vertexAt[point];
        if (census.degrees[vertex] == 0) {
            return 0;
        }
        Components components = census.tree.components();
        if (components.of(vertex) != components.of(hub)) {
            return Double.MAX_VALUE / 2;
        }
        double weight = PROBE * Math.min(census.degrees[vertex], census.degrees[hub]);
        return DETOUR * odds.of(Math.min(vertex, hub), Math.max(vertex, hub), weight) / weight;
    }

    @Override
    public void strip(int point, int first, double[] weights) {
        double own = ceiling(point);
        long key = EdgeBuffer.key(point, first);
        for (int at = 0; at < TILE; at++) {
            double bound = weights[at] * (own + ceilings[at]);
            if (Seeds.uniform(seed, key + at) < bound) {
                consider(point, first + at, weights[at], bound);
            }
        }
    }

    private void consider(int point, int other, double weight, double bound) {
        int u = Math.min(points.vertexAt[point], points.vertexAt[other]);
        int v = Math.max(points.vertexAt[point], points.vertexAt[other]);
        double chance = Math.min(bound, odds.of(u, v, weight));
        if (Seeds.uniform(seed, EdgeBuffer.key(point, other)) < chance && census.tree.edgeBetween(u, v) < 0) {
            kept.add(u, v, chance < 1 ? weight / chance : weight);
        }
    }
}
