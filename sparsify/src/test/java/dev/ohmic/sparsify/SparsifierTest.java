package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparsifierTest {
    @Test
    void reachesTheRamanujanLimitOnAClique() {
        WeightedGraph clique = TestGraphs.clique(300);
        Sparsification bySize = Sparsifier.edges(8 * 300).sparsify(clique);
        assertTrue(TestGraphs.truth(clique, bySize.graph()).distortion() <= 0.5);
        Sparsification byEpsilon = Sparsifier.epsilon(0.5).sparsify(clique);
        assertTrue(byEpsilon.graph().edgeCount() <= 8 * 300);
        TestGraphs.assertMeasured(clique, byEpsilon);
    }

    @Test
    void balancingAloneHalvesTheTextbookDistortionWhateverTheOrderOfTheEdges() {
        for (WeightedGraph graph : List.of(
                TestGraphs.of(330, (u, v) -> u < 30 && v >= 30 ? 1 : 0),
                TestGraphs.of(330, (u, v) -> Math.min(v - u, 330 - v + u) < 40 ? 1 : 0))) {
            Sparsifier unmeasured = Sparsifier.edges(8 * 330).verify(false);
            WeightedGraph balanced = unmeasured.sparsify(graph).graph();
            WeightedGraph textbook = unmeasured
                    .method(SamplingMethod.INDEPENDENT)
                    .sparsify(graph)
                    .graph();
            assertTrue(TestGraphs.truth(graph, balanced).distortion() < 0.5);
            assertTrue(TestGraphs.truth(graph, textbook).distortion() > 0.7);
            for (int vertex = 0; vertex < 330; vertex++) {
                assertEquals(1, balanced.degree(vertex) / graph.degree(vertex), 0.05);
            }
        }
    }

    @Test
    void highEffortBeatsNormal() {
        WeightedGraph graph = TestGraphs.random(120, 0.5, 10, 1);
        Sparsifier sparsifier = Sparsifier.edges(600);
        assertTrue(sparsifier.effort(Effort.HIGH).sparsify(graph).distortion().value()
                < 0.98 * sparsifier.sparsify(graph).distortion().value());
    }

    @Test
    void faintCutsAreKeptInMemoryAndStreamed() {
        WeightedGraph islands = TestGraphs.islands(6, 50);
        for (Sparsification result : List.of(
                Sparsifier.epsilon(0.5).sparsify(islands), Sparsifier.epsilon(0.5).stream(islands.asEdgeSource()))) {
            assertTrue(result.distortion().bound() <= 0.5);
            assertTrue(result.graph().edgeCount() <= 9 * 300, result.toString());
            TestGraphs.assertMeasured(islands, result);
        }
    }

    @Test
    void weakBridgesKeepTheirWeightsAtAnyScale() {
        WeightedGraph chain = TestGraphs.chain(4, 40, 1e-12);
        WeightedGraph kept = Sparsifier.epsilon(0.5).sparsify(chain).graph();
        for (int end = 40; end < 160; end += 40) {
            assertEquals(1e-12, kept.weight(kept.edgeBetween(end - 1, end)));
        }
        for (double scale : new double[] {0x1p-332, 0x1p332}) {
            WeightedGraph scaled = TestGraphs.of(
                    160, (u, v) -> chain.edgeBetween(u, v) < 0 ? 0 : scale * chain.weight(chain.edgeBetween(u, v)));
            WeightedGraph twin = Sparsifier.epsilon(0.5).sparsify(scaled).graph();
            assertEquals(kept.edgeCount(), twin.edgeCount());
            assertEquals(kept.totalWeight(), twin.totalWeight() / scale, 1e-6);
        }
    }

    @Test
    void twoCliquesAndABridge() {
        WeightedGraph graph = TestGraphs.chain(2, 4, 1);
        for (int seed = 0; seed < 30; seed++) {
            WeightedGraph tree = Sparsifier.edges(7).seed(seed).sparsify(graph).graph();
            assertEquals(7, tree.edgeCount());
            assertEquals(1, tree.components().count());
            assertEquals(1, tree.weight(tree.edgeBetween(3, 4)));
        }
        String refusal = assertThrows(
                        IllegalArgumentException.class,
                        () -> Sparsifier.edges(6).sparsify(graph))
                .getMessage();
        assertTrue(refusal.contains("forest's 7") && refusal.contains("13"), refusal);
    }

    @Test
    void whatCannotShrinkComesBackWithTheReason() {
        WeightedGraph path = TestGraphs.of(50, (u, v) -> v == u + 1 ? v : 0);
        WeightedGraph cycle = TestGraphs.of(50, (u, v) -> v == u + 1 || v == u + 49 ? 1 : 0);
        for (WeightedGraph graph : List.of(path, cycle, TestGraphs.of(3, (u, v) -> 0), TestGraphs.clique(0))) {
            for (Sparsification result : List.of(
                    Sparsifier.epsilon(0.5).sparsify(graph),
                    Sparsifier.epsilon(0.5).stream(graph.asEdgeSource()),
                    Sparsifier.keep(1).sparsify(graph))) {
                assertEquals(graph, result.graph());
                assertEquals(0, result.distortion().bound());
                assertTrue(result.unchangedBecause().isPresent());
            }
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource(SamplingMethod.class)
    void everyMethodMeetsAnEpsilon(SamplingMethod method) {
        WeightedGraph graph = TestGraphs.random(100, 1, 3, 2);
        Sparsification result = Sparsifier.epsilon(0.6).method(method).sparsify(graph);
        // A rule that keeps the weights needs 40% of the weight at the least.
        assertTrue(result.graph().edgeCount()
                < graph.edgeCount() / (method.filter().isPresent() ? 1 : 2));
        assertTrue(TestGraphs.truth(graph, result.graph()).distortion() <= 0.6);
    }

    @Test
    void textbookSamplersReportASplit() {
        Sparsification result =
                Sparsifier.edges(100).method(SamplingMethod.UNIFORM).sparsify(TestGraphs.clique(100));
        assertEquals(result.graph().components().count() - 1, result.extraComponents());
        assertTrue(result.extraComponents() > 0);
        assertEquals(0, result.distortion().lambdaMin());
    }

    @Test
    void oneSeedGivesOneResultOnAnyThreads() {
        WeightedGraph graph = TestGraphs.random(1100, 0.5, 100, 3);
        Sparsifier one = Sparsifier.epsilon(0.8).execution(Execution.defaults().threads(1));
        Sparsifier three = one.execution(Execution.defaults().threads(3));
        assertEquals(one.sparsify(graph).graph(), three.sparsify(graph).graph());
        assertEquals(
                one.stream(graph.asEdgeSource()).graph(),
                three.stream(graph.asEdgeSource()).graph());
        assertNotEquals(
                one.verify(false).sparsify(graph).graph(),
                one.verify(false).seed(2).sparsify(graph).graph());
    }

    @Test
    void unverifiedResultsHaveNoDistortionAndAboutThePredictedSize() {
        WeightedGraph graph = TestGraphs.clique(200);
        Sparsifier sparsifier = Sparsifier.epsilon(0.5).verify(false);
        Sparsification result = sparsifier.sparsify(graph);
        assertFalse(result.verified());
        assertThrows(IllegalStateException.class, result::distortion);
        assertEquals(
                1, (double) sparsifier.predictedEdges(graph) / result.graph().edgeCount(), 0.05);
    }

    @Test
    void preparedLeveragesAreThoseOfTheClosedForm() {
        PreparedGraph prepared = Sparsifier.epsilon(0.5).prepare(TestGraphs.chain(2, 60, 1));
        double[] leverages = prepared.leverages();
        for (int edge = 0; edge < leverages.length; edge++) {
            double expected = edge == prepared.graph().edgeBetween(59, 60) ? 1 : 2.0 / 60;
            assertEquals(1, leverages[edge] / expected, 0.01);
        }
    }

    private static EdgePasses oneEdge(double weight, long claimedEdges) {
        return new EdgePasses() {
            @Override
            public int vertexCount() {
                return 3;
            }

            @Override
            public long edgeCount() {
                return claimedEdges;
            }

            @Override
            public <S extends Serializable> S run(EdgePass<S> pass) {
                S state = pass.start();
                pass.add(state, new int[] {0}, new int[] {2}, new double[] {weight}, 1);
                return state;
            }
        };
    }

    @Test
    void streamingRefusesAWrongCount() {
        assertEquals(
                "edgeCount() is 3, but a pass met 1",
                assertThrows(IllegalArgumentException.class, () -> Sparsifier.edges(2).stream(oneEdge(1, 3)))
                        .getMessage());
    }

    @Test
    void streamingRefusesABadEdgeWithItsValues() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Sparsifier.epsilon(0.5).stream(oneEdge(-4, 1)))
                .getMessage()
                .contains("0 to 2 with weight -4"));
    }

    @Test
    void badOptionsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Sparsifier.epsilon(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Sparsifier.epsilon(1));
        assertThrows(IllegalArgumentException.class, () -> Sparsifier.keep(1.5));
        assertThrows(IllegalArgumentException.class, () -> Sparsifier.edges(-1));
        assertThrows(
                LimitException.class,
                () -> Sparsifier.edges(2000).method(SamplingMethod.BARRIER).sparsify(TestGraphs.chain(101, 10, 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-70, 1e-200, Double.MIN_VALUE})
    void aTinyEpsilonKeepsEverything(double epsilon) {
        WeightedGraph clique = TestGraphs.clique(12);
        assertEquals(
                clique,
                Sparsifier.epsilon(epsilon).stream(clique.asEdgeSource()).graph());
        for (SamplingMethod method : SamplingMethod.values()) {
            Sparsifier sparsifier = Sparsifier.epsilon(epsilon).method(method);
            assertEquals(clique, sparsifier.sparsify(clique).graph());
            assertEquals(clique, sparsifier.verify(false).sparsify(clique).graph());
        }
    }

    @Test
    void aForestIsNotAdvisedToShrink() {
        assertEquals(
                "1 edge would split a component: the smallest size is a spanning forest's 2, which is the whole graph",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> Sparsifier.edges(1).sparsify(TestGraphs.chain(3, 1, 1)))
                        .getMessage());
    }

    @Test
    void cutsOfSeveralFaintEdgesAreKeptUntilDoublesEnd() {
        DoubleFunction<WeightedGraph> linked =
                link -> TestGraphs.of(80, (u, v) -> u / 40 == v / 40 ? 1 : v == u + 40 && u < 3 ? link : 0);
        WeightedGraph graph = linked.apply(1e-24);
        Sparsification result = Sparsifier.epsilon(0.6).sparsify(graph);
        assertTrue(result.graph().edgeCount() < graph.edgeCount() / 2);
        TestGraphs.assertMeasured(graph, result);
        assertBeyondDoubles(Sparsifier.epsilon(0.6), linked.apply(1e-100));
    }

    @Test
    void subnormalWeightsAreRefusedWithTheCause() {
        WeightedGraph graph = TestGraphs.of(20, (u, v) -> 1e-320);
        assertBeyondDoubles(Sparsifier.edges(60), graph);
        assertBeyondDoubles(Sparsifier.edges(60).method(SamplingMethod.STRETCH), graph);
    }

    private static void assertBeyondDoubles(Sparsifier sparsifier, WeightedGraph graph) {
        String refusal = assertThrows(AccuracyException.class, () -> sparsifier.sparsify(graph))
                .getMessage();
        assertTrue(refusal.contains("too small, to sparsify"), refusal);
    }

    @Test
    void anInterruptStopsTheWorkAndSpoilsNothing() {
        WeightedGraph graph = TestGraphs.clique(80);
        AtomicInteger reports = new AtomicInteger();
        Sparsifier sparsifier = Sparsifier.edges(400)
                .execution(Execution.defaults().progress((stage, done, total) -> {
                    if (reports.incrementAndGet() == 10) {
                        Thread.currentThread().interrupt();
                    }
                }));
        PreparedGraph prepared = sparsifier.prepare(graph);
        assertThrows(CancellationException.class, () -> sparsifier.sparsify(prepared));
        assertTrue(Thread.interrupted());
        assertEquals(
                Sparsifier.edges(400).sparsify(graph).graph(),
                sparsifier.sparsify(prepared).graph());
    }

    @Test
    void theCallersExecutorIsUsedAndChangesNothing() {
        WeightedGraph graph = TestGraphs.clique(300);
        AtomicInteger tasks = new AtomicInteger();
        Execution execution = Execution.defaults().threads(3).executor(task -> {
            tasks.incrementAndGet();
            task.run();
        });
        Sparsifier sparsifier = Sparsifier.edges(2000).verify(false);
        assertEquals(
                sparsifier.sparsify(graph).graph(),
                sparsifier.execution(execution).sparsify(graph).graph());
        assertTrue(tasks.get() > 0);
    }
}
