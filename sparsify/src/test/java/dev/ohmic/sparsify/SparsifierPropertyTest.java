package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.EdgeList;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphAssertions;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class SparsifierPropertyTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return TestGraphs.any();
    }

    private static int sizeBetweenForestAndAll(WeightedGraph graph, double share) {
        int forest = graph.vertexCount() - graph.components().count();
        return forest + (int) (share * (graph.edgeCount() - forest));
    }

    @Property(tries = 200)
    void epsilonIsMetAndTheInputIsUntouched(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @DoubleRange(min = 0.2, max = 0.9) double epsilon,
            @ForAll long seed) {
        String before = EdgeList.of(graph).toString();
        Sparsified<Integer, DefaultWeightedEdge> result =
                Sparsifier.epsilon(epsilon).seed(seed).sparsify(graph);
        assertEquals(before, EdgeList.of(graph).toString());
        assertTrue(result.distortion().bound() <= epsilon);
        assertTrue(result.graph().edgeSet().stream().map(result::original).allMatch(graph::containsEdge));
        GraphAssertions.assertSparsifier(graph, result.graph(), epsilon);
        TestGraphs.assertBrackets(DenseOracle.of(graph).pencil(result.graph()), result.distortion());
    }

    @Property(tries = 300)
    void anySizeIsExactKeepsBridgesAndSplitsNothing(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @DoubleRange(min = 0, max = 1) double share,
            @ForAll boolean streamed,
            @ForAll long seed) {
        IndexedGraph<Integer, DefaultWeightedEdge> indexed = IndexedGraph.of(graph);
        WeightedGraph weighted = indexed.weighted();
        int size = sizeBetweenForestAndAll(weighted, share);
        Sparsifier sparsifier = Sparsifier.edges(size).seed(seed);
        Sparsification result = streamed ? sparsifier.stream(weighted.asEdgeSource()) : sparsifier.sparsify(weighted);
        assertEquals(size, result.graph().edgeCount());
        assertEquals(weighted.components().count(), result.graph().components().count());
        for (DefaultWeightedEdge bridge :
                new org.jgrapht.alg.connectivity.BiconnectivityInspector<>(graph).getBridges()) {
            int kept = result.graph()
                    .edgeBetween(
                            indexed.indexOf(graph.getEdgeSource(bridge)), indexed.indexOf(graph.getEdgeTarget(bridge)));
            assertEquals(graph.getEdgeWeight(bridge), result.graph().weight(kept));
        }
        TestGraphs.assertMeasured(weighted, result);
    }

    @Property(tries = 200)
    void everyMethodIsMeasuredTruly(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll SamplingMethod method,
            @ForAll @DoubleRange(min = 0.3, max = 1) double share,
            @ForAll long seed) {
        WeightedGraph weighted = IndexedGraph.of(graph).weighted();
        long size = sizeBetweenForestAndAll(weighted, share) + 1L;
        Sparsification result = Sparsifier.edges(size).method(method).seed(seed).sparsify(weighted);
        TestGraphs.assertMeasured(weighted, result);
        if (method == SamplingMethod.UNIFORM) {
            assertEquals(Math.min(size, weighted.edgeCount()), result.graph().edgeCount());
        }
        if (method == SamplingMethod.WITH_REPLACEMENT || method == SamplingMethod.BARRIER) {
            assertTrue(result.graph().edgeCount() <= size);
        }
        if (method == SamplingMethod.STRETCH || method == SamplingMethod.BARRIER) {
            assertEquals(0, result.extraComponents());
        }
    }

    /** At the default of 1e-4 a failure would never be seen, so this asks for bounds that may fail once in ten. */
    @Test
    void boundsFailNoMoreOftenThanTheySay() {
        long failures = IntStream.range(0, 1000)
                .parallel()
                .filter(seed -> {
                    WeightedGraph graph = seed % 5 == 0
                            ? TestGraphs.islands(3, 8 + seed % 7)
                            : TestGraphs.random(16 + seed % 23, 0.4 + seed % 7 / 10.0, Math.pow(10, seed % 4), seed);
                    Sparsification result = Sparsifier.edges(2L * graph.vertexCount())
                            .failureProbability(seed % 2 == 0 ? 0.1 : 1e-4)
                            .execution(Execution.defaults().threads(1))
                            .seed(seed)
                            .sparsify(graph);
                    boolean failed = TestGraphs.truth(graph, result.graph()).distortion()
                            > result.distortion().bound() + 1e-9;
                    assertFalse(failed && seed % 2 == 1, "seed " + seed);
                    return failed;
                })
                .count();
        assertTrue(failures <= 50, failures + " of 500");
    }
}
