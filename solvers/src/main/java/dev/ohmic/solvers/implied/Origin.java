package dev.ohmic.solvers.implied;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.internal.implied.Groups;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What implies a graph, as its summary tells it. */
sealed interface Origin {
    void putFields(ImpliedEdges edges, Map<String, Object> fields);

    List<String> lines(ImpliedEdges edges);

    List<String> warnings(ImpliedEdges edges);

    record OfPoints(
            int dimensions, double bandwidth, boolean automatic, double floor, boolean cosine, boolean standardised)
            implements Origin {
        private static long skipped(ImpliedEdges edges) {
            return edges.vertexCount() * (edges.vertexCount() - 1L) / 2 - edges.mostEdges();
        }

        @Override
        public void putFields(ImpliedEdges edges, Map<String, Object> fields) {
            fields.put("implied", "points");
            fields.put("dimensions", dimensions);
            fields.put("distance", cosine ? "cosine" : "euclidean");
            fields.put("standardised", standardised);
            fields.put("bandwidth", bandwidth);
            fields.put("bandwidthChosen", automatic);
            fields.put("floor", floor);
            fields.put("skippedPairs", skipped(edges));
        }

        @Override
        public List<String> lines(ImpliedEdges edges) {
            return List.of(
                    "Gaussian kernel on " + (cosine ? "cosine" : "Euclidean") + " distances"
                            + (standardised ? " of standardised columns" : "") + ", with bandwidth "
                            + Numbers.number(bandwidth, 15)
                            + (automatic ? " (the median distance to a point's 10th nearest neighbour)" : ""),
                    (skipped(edges) == 0
                                    ? "no pair weighs"
                                    : "skipped "
                                            + Numbers.count(skipped(edges), "pair that weighs", "pairs that weigh"))
                            + " under the floor of " + Numbers.number(floor));
        }

        @Override
        public List<String> warnings(ImpliedEdges edges) {
            long alone = IntStream.range(0, edges.vertexCount())
                    .filter(vertex -> edges.degree(vertex) == 0)
                    .count();
            return alone == 0 || edges.vertexCount() == 1
                    ? List.of()
                    : List.of(
                            Numbers.count(alone, "point has", "points have") + " no edge, as every other is too far off"
                                    + " to weigh " + Numbers.number(floor) + "; a larger bandwidth reaches further");
        }
    }

    record OfMemberships(Groups groups, boolean newman) implements Origin {
        private int largest() {
            return IntStream.range(0, groups.groupCount())
                    .map(groups::size)
                    .max()
                    .orElse(0);
        }

        @Override
        public void putFields(ImpliedEdges edges, Map<String, Object> fields) {
            fields.put("implied", "memberships");
            fields.put("memberships", groups.rowCount());
            fields.put("groups", groups.groupCount());
            fields.put("largestGroup", largest());
            fields.put("newman", newman);
        }

        @Override
        public List<String> lines(ImpliedEdges edges) {
            return List.of(Numbers.count(groups.rowCount(), "membership", "memberships") + " in "
                    + Numbers.count(groups.groupCount(), "group", "groups") + " of up to " + Numbers.count(largest())
                    + "; a shared group counts "
                    + (groups.isWeighted()
                            ? "the product of the two weights" + (newman ? " over (size - 1)" : "")
                            : newman ? "1 / (size - 1)" : "1"));
        }

        @Override
        public List<String> warnings(ImpliedEdges edges) {
            return largest() == 1
                    ? List.of("no two members share a group; members and groups may be the wrong way round")
                    : List.of();
        }
    }
}
