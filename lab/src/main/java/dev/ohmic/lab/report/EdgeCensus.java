package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.sparsify.pass.EdgePass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A pass that finds each vertex's degree and number of neighbours, and the weights of some wanted pairs. */
final class EdgeCensus implements EdgePass<EdgeCensus.Counts> {
    private static final long serialVersionUID = 1;

    static final class Counts implements Serializable {
        private static final long serialVersionUID = 1;

        final double[] degrees;
        final int[] neighbours;
        private final EdgeBuffer found = new EdgeBuffer(16);

        private Counts(int vertices) {
            degrees = new double[vertices];
            neighbours = new int[vertices];
        }

        /** The counts of an implied graph, which knows them with no pass. */
        static Counts of(ImpliedEdges edges, WeightedGraph wanted) {
            Counts counts = new Counts(edges.vertexCount());
            Arrays.setAll(counts.degrees, edges::degree);
            Arrays.setAll(counts.neighbours, edges::neighbourCount);
            counts.found.addAll(EdgeBuffer.of(edges.among(wanted)));
            return counts;
        }

        /** The wanted pairs that are edges, at their weights. */
        WeightedGraph found() {
            return found.toGraph(degrees.length);
        }
    }

    // The wanted pairs in compressed rows, as a graph cannot be sent to another JVM.
    private final int[] firstPair;
    private final int[] partners;

    EdgeCensus(WeightedGraph wanted) {
        firstPair = IntStream.rangeClosed(0, wanted.vertexCount())
                .map(wanted::firstEdge)
                .toArray();
        partners = IntStream.range(0, wanted.edgeCount()).map(wanted::target).toArray();
    }

    @Override
    public Counts start() {
        return new Counts(firstPair.length - 1);
    }

    @Override
    public void add(Counts counts, int[] sources, int[] targets, double[] weights, int count) {
        for (int edge = 0; edge < count; edge++) {
            int source = sources[edge];
            int target = targets[edge];
            counts.degrees[source] += weights[edge];
            counts.degrees[target] += weights[edge];
            counts.neighbours[source]++;
            counts.neighbours[target]++;
            if (Arrays.binarySearch(partners, firstPair[source], firstPair[source + 1], target) >= 0) {
                counts.found.add(source, target, weights[edge]);
            }
        }
    }

    @Override
    public Counts merge(Counts earlier, Counts later) {
        for (int vertex = 0; vertex < earlier.degrees.length; vertex++) {
            earlier.degrees[vertex] += later.degrees[vertex];
            earlier.neighbours[vertex] += later.neighbours[vertex];
        }
        earlier.found.addAll(later.found);
        return earlier;
    }
}
