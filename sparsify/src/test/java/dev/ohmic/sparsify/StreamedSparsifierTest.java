package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamedSparsifierTest {
    /** Edges in the order of a list, cut into batches of one size. It counts its own scans. */
    private static final class Batches implements EdgeSource {
        private final WeightedGraph graph;
        private final int[] order;
        private final int size;
        private final AtomicInteger scans = new AtomicInteger();

        Batches(WeightedGraph graph, int[] order, int size) {
            this.graph = graph;
            this.order = order;
            this.size = size;
        }

        static Batches inOrder(WeightedGraph graph, int size) {
            return new Batches(graph, IntStream.range(0, graph.edgeCount()).toArray(), size);
        }

        @Override
        public int vertexCount() {
            return graph.vertexCount();
        }

        @Override
        public long edgeCount() {
            return order.length;
        }

        @Override
        public int partitionCount() {
            return 1;
        }

        @Override
        public void scan(int partition, BatchConsumer consumer) {
            scans.incrementAndGet();
            for (int from = 0; from < order.length; from += size) {
                int[] edges = Arrays.copyOfRange(order, from, Math.min(order.length, from + size));
                consumer.accept(
                        Arrays.stream(edges).map(graph::source).toArray(),
                        Arrays.stream(edges).map(graph::target).toArray(),
                        Arrays.stream(edges).mapToDouble(graph::weight).toArray(),
                        edges.length);
            }
        }
    }

    /** A clique that is too large to be its own proxy. */
    private static final WeightedGraph CLIQUE = TestGraphs.clique(900);

    @Test
    void aStreamTakesFewPassesCountsThemAndKeepsAboutAsFewEdgesAsMemory() {
        Batches edges = Batches.inOrder(CLIQUE, 4096);
        Sparsification streamed = Sparsifier.epsilon(0.5).stream(edges);
        assertEquals(edges.scans.get(), streamed.passes());
        assertTrue(streamed.passes() > 10 && streamed.passes() <= 50, streamed.passes() + " passes");
        assertTrue(streamed.graph().edgeCount()
                <= 1.1 * Sparsifier.epsilon(0.5).sparsify(CLIQUE).graph().edgeCount());
        assertTrue(streamed.distortion().bound() <= 0.5);
    }

    @Test
    void theSizeOfABatchChangesNothing() {
        WeightedGraph graph = TestGraphs.random(300, 0.9, 100, 1);
        Sparsifier sparsifier = Sparsifier.epsilon(0.5);
        Sparsification small = sparsifier.stream(Batches.inOrder(graph, 37));
        Sparsification large = sparsifier.stream(Batches.inOrder(graph, 1 << 20));
        assertEquals(small.graph(), large.graph());
        assertEquals(small.distortion().bound(), large.distortion().bound());
        TestGraphs.assertMeasured(graph, small);
    }

    @Test
    void aPairThatIsGivenTwiceIsRefusedWhereverItComes() {
        WeightedGraph graph = TestGraphs.clique(30);
        int edges = graph.edgeCount();
        for (int place : new int[] {0, 31, edges}) {
            int[] order = IntStream.rangeClosed(0, edges)
                    .map(at -> at == place ? 30 : at < place ? at : at - 1)
                    .toArray();
            Batches twice = new Batches(graph, order, 16);
            String refusal = assertThrows(IllegalArgumentException.class, () -> Sparsifier.epsilon(0.5).stream(twice))
                    .getMessage();
            assertTrue(refusal.contains("the pair 1 and 3 is given more than once"), refusal);
        }
    }

    @Test
    void edgesInAnyOrderAreTaken() {
        WeightedGraph graph = TestGraphs.clique(60);
        int[] backwards = IntStream.range(0, graph.edgeCount())
                .map(at -> graph.edgeCount() - 1 - at)
                .toArray();
        TestGraphs.assertMeasured(graph, Sparsifier.epsilon(0.5).stream(new Batches(graph, backwards, 100)));
    }

    @Test
    void manySmallCliquesAreSparsified() {
        WeightedGraph.Builder cliques = WeightedGraph.builder(0);
        for (int u = 0; u < 5000; u++) {
            for (int v = u + 1; v % 10 > 0; v++) {
                cliques.add(u, v, 1);
            }
        }
        Sparsification result = Sparsifier.epsilon(0.5).sparsify(cliques.build());
        assertTrue(
                result.graph().edgeCount() < 0.8 * 500 * 45
                        && result.distortion().bound() <= 0.5,
                result.toString());
    }

    @Test
    void aLargeGridThatCanLoseNothingComesBackWithNoSolve() {
        WeightedGraph.Builder grid = WeightedGraph.builder(0);
        for (int at = 0; at < 150 * 150; at++) {
            grid.add(at, at % 150 == 149 ? at : at + 1, 1).add(at, at / 150 == 149 ? at : at + 150, 1);
        }
        Sparsification result = Sparsifier.epsilon(0.1).sparsify(grid.build());
        assertTrue(result.unchangedBecause().orElseThrow().contains("already sparse"));
        assertTrue(result.passes() <= 3, result.passes() + " passes");
    }
}
