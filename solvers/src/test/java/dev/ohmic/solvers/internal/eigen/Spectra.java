package dev.ohmic.solvers.internal.eigen;

import dev.ohmic.graph.WeightedGraph;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;

/** Random graphs, and the spectra of their normalised adjacency matrices by LAPACK. */
public final class Spectra {
    private Spectra() {}

    /** Each pair is an edge of weight 1 with its own chance. */
    public static WeightedGraph random(int n, ToDoubleBiFunction<Integer, Integer> chance) {
        Random random = new Random(n);
        WeightedGraph.Builder graph = WeightedGraph.builder(n);
        for (int u = 0; u < n; u++) {
            for (int v = u + 1; v < n; v++) {
                if (random.nextDouble() < chance.applyAsDouble(u, v)) {
                    graph.add(u, v, 1);
                }
            }
        }
        return graph.build();
    }

    /** Vertex v is in block v mod count. */
    public static WeightedGraph blocks(int n, int count, double inside, double between) {
        return random(n, (u, v) -> u % count == v % count ? inside : between);
    }

    /** The eigenvalues rise. */
    public static SymmDenseEVD of(WeightedGraph graph, double regularisation) {
        int n = graph.vertexCount();
        double added = regularisation * 2 * graph.totalWeight() / n;
        DenseMatrix matrix = new DenseMatrix(n, n);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int u = graph.source(edge);
            int v = graph.target(edge);
            matrix.set(
                    u, v, graph.weight(edge) / Math.sqrt(graph.degree(u) + added) / Math.sqrt(graph.degree(v) + added));
            matrix.set(v, u, matrix.get(u, v));
        }
        try {
            return SymmDenseEVD.factorize(matrix);
        } catch (NotConvergedException failure) {
            throw new AssertionError(failure);
        }
    }
}
