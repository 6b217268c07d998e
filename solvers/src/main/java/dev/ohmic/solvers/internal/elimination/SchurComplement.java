package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.stream.IntStream;

/**
 * What eliminating all but the kept vertices leaves: a graph on those, numbered in their rising order, with the same
 * resistances between them. Each connected piece of the other vertices leaves a clique on the kept ones that it touches.
 */
public final class SchurComplement {
    private SchurComplement() {}

    /** A bound on the edges that a plan leaves, known before any arithmetic. */
    public static double mostEdges(Fronts fronts) {
        return Math.min(terms(fronts), pairs(fronts.pattern.vertexCount() - fronts.eliminated()));
    }

    /** The kept vertices' own edges and those of the cliques, with repeats. */
    private static double terms(Fronts fronts) {
        double direct = fronts.edges.length - fronts.edgeStart[fronts.eliminated()];
        return direct
                + roots(fronts)
                        .mapToDouble(root -> pairs(fronts.tree.boundarySize[root]))
                        .sum();
    }

    private static double pairs(double vertices) {
        return vertices * (vertices - 1) / 2;
    }

    private static IntStream roots(Fronts fronts) {
        return IntStream.range(0, fronts.tree.count()).filter(front -> fronts.tree.parent[front] < 0);
    }

    /** Follows a plan from {@link Fronts#keeping}. */
    public static WeightedGraph of(Fronts fronts, Execution execution) {
        int eliminated = fronts.eliminated();
        int kept = fronts.pattern.vertexCount() - eliminated;
        Sum sum = new Sum(kept, terms(fronts) > pairs(kept));
        for (int position = eliminated; position < eliminated + kept; position++) {
            for (int at = fronts.edgeStart[position]; at < fronts.edgeStart[position + 1]; at++) {
                sum.add(
                        fronts.laterIndex[at] - eliminated,
                        position - eliminated,
                        fronts.pattern.weight(fronts.edges[at]));
            }
        }
        SparseFactor.eliminate(fronts, execution, (root, rows) -> {
            for (int row = 1; row < rows.length; row++) {
                int lower = fronts.position(root, row) - eliminated;
                for (int column = 0; column < row; column++) {
                    sum.add(fronts.position(root, column) - eliminated, lower, rows[row][column]);
                }
            }
        });
        return sum.build();
    }

    /** Adds up edges in a list, or in a triangle where the cliques overlap so much that the list would be longer. */
    private static final class Sum {
        private final WeightedGraph.Builder list;
        private final double[][] triangle;

        Sum(int vertices, boolean dense) {
            list = WeightedGraph.builder(vertices);
            triangle = IntStream.range(0, dense ? vertices : 0)
                    .mapToObj(double[]::new)
                    .toArray(double[][]::new);
        }

        void add(int higher, int lower, double weight) {
            if (triangle.length > 0) {
                triangle[higher][lower] += weight;
            } else if (weight > 0) {
                list.add(lower, higher, weight);
            }
        }

        WeightedGraph build() {
            for (int higher = 0; higher < triangle.length; higher++) {
                for (int lower = 0; lower < higher; lower++) {
                    if (triangle[higher][lower] > 0) {
                        list.add(lower, higher, triangle[higher][lower]);
                    }
                }
                triangle[higher] = SparseFactor.NO_ROW;
            }
            return list.build();
        }
    }
}
