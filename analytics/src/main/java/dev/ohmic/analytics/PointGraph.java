package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.ClusterContrast;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.implied.Points;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The graph of a table of points that suits clustering or label spreading. Immutable.
 *
 * <p>Each point is joined to its ten nearest, with Gaussian weights at the local scale (Zelnik-Manor and Perona 2004), which
 * copes with uneven density and many dimensions. For clusters in a small table, a graph of five neighbours and one of a single
 * bandwidth are tried too, and taken only if they show the clusters far more clearly.
 */
public final class PointGraph {
    private static final Recipe USUAL = new Recipe(10, 0.5, true);

    /** Labels do better where the nearest of the neighbours count for most. */
    private static final Recipe FOR_LABELS = new Recipe(10, 5, true);

    /** Thin strands that run close need fewer neighbours, and clusters that differ in density one scale. */
    private static final List<Recipe> RIVALS = List.of(new Recipe(5, 4, true), new Recipe(15, 2, false));

    /** The ratio of eigenvalues at which clusters are clear, and the factor by which a rival must improve on it. */
    private static final double CLEAR = 10;

    private static final double CLEARER = 3;

    /** A larger table is sampled densely enough for the usual graph. */
    private static final int MOST_POINTS_FOR_RIVALS = 10_000;

    private record Recipe(int neighbours, double sharpness, boolean local) {
        /** In a tiny table, so many neighbours would join everything. */
        PointGraph build(Points points, int distinct) {
            int count = Math.min(neighbours, Math.max(2, distinct / 4));
            return new PointGraph(points.scaledNeighbours(count, sharpness, local), count, local);
        }
    }

    private final WeightedGraph graph;
    private final int neighbours;
    private final boolean local;

    private PointGraph(WeightedGraph graph, int neighbours, boolean local) {
        this.graph = graph;
        this.neighbours = neighbours;
        this.local = local;
    }

    /** The graph in which to find this many clusters. */
    public static PointGraph forClusters(Points points, int count, AnalysisOptions options) {
        int distinct = distinct(points);
        if (count > distinct) {
            throw new IllegalArgumentException(
                    "there are " + Numbers.count(distinct, "distinct point", "distinct points")
                            + ", which is fewer than the " + count + " clusters asked for");
        }
        PointGraph best = USUAL.build(points, distinct);
        if (distinct > MOST_POINTS_FOR_RIVALS || count < 2 || count >= distinct / 4) {
            return best;
        }
        double toBeat = ClusterContrast.of(best.graph, count, options.plan);
        for (Recipe recipe : toBeat >= CLEAR ? List.<Recipe>of() : RIVALS) {
            PointGraph rival = recipe.build(points, distinct);
            double contrast = ClusterContrast.of(rival.graph, count, options.plan);
            if (contrast >= Math.max(CLEAR, CLEARER * toBeat)) {
                best = rival;
                toBeat = contrast;
            }
        }
        return best;
    }

    /** The graph over which to spread labels. */
    public static PointGraph forLabels(Points points) {
        return FOR_LABELS.build(points, distinct(points));
    }

    private static int distinct(Points points) {
        int[] first = points.firstIdentical();
        return (int) IntStream.range(0, first.length)
                .filter(point -> first[point] == point)
                .count();
    }

    /** Row i of the table is vertex i. */
    public WeightedGraph graph() {
        return graph;
    }

    public int neighbours() {
        return neighbours;
    }

    /** "local" if each pair is weighed at the scale of its own neighbourhoods, and "common" if all share one. */
    public String scale() {
        return local ? "local" : "common";
    }

    @Override
    public String toString() {
        return "the " + neighbours + " nearest, with Gaussian weights at " + (local ? "the local" : "one common")
                + " scale";
    }
}
