package dev.ohmic.solvers.internal.operator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.implied.Examples;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.implied.Points;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.implied.ImpliedLaplacian;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.projection.Embedding;
import dev.ohmic.solvers.internal.projection.Projection;
import dev.ohmic.solvers.resistance.EdgeResistances;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.sparsify.pass.EdgePasses;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.Pencil;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of operator owes the solver, the embedding, the meter and the sampler. */
class OperatorContractTest {
    private static final Execution THREADS = Execution.defaults().threads(3);
    private static final int LANES = Kernels.BLOCK;

    /** A kind of operator, with the graph that it stands for written out by other means. */
    record Case(String name, WeightedGraph graph, Function<Execution, LaplacianOperator> operator) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        return Stream.concat(listedCases(), impliedCases());
    }

    private static Stream<Case> impliedCases() {
        double[][] points = Examples.unevenPoints(270, 3);
        double[][] plain = Examples.incidence(130, 1);
        double[][] weighted = Examples.incidence(130, 10);
        return Stream.of(
                implied(
                        "points",
                        Examples.kernel(points, 1, 1e-16),
                        Points.of(points).bandwidth(1).graph()),
                implied(
                        "memberships",
                        Examples.projection(plain, false),
                        ImpliedGraph.ofMemberships(new DenseMatrix(plain))),
                implied(
                        "Newman's weights",
                        Examples.projection(weighted, true),
                        ImpliedGraph.ofMemberships(new DenseMatrix(weighted)).newman(true)));
    }

    private static Case implied(String name, WeightedGraph written, ImpliedGraph graph) {
        return new Case(name, written, execution -> new ImpliedLaplacian(ImpliedEdges.of(graph), 1, execution));
    }

    private static Stream<Case> listedCases() {
        WeightedGraph.Builder pieces = WeightedGraph.builder(130);
        Random random = new Random(1);
        for (int u = 0; u < 128; u++) {
            for (int v = u + 1; v < u / 64 * 64 + 64; v++) {
                pieces.add(u, v, random.nextInt(2) * Math.pow(100, random.nextDouble()));
            }
        }
        return Stream.of(pieces.build(), Fixtures.grid(11, 1e6), Fixtures.ringOfCliques(3, 40, 1e-12))
                .flatMap(graph -> Stream.of(
                        new Case("resident " + graph, graph, execution -> ResidentLaplacian.of(graph, 1, execution)),
                        new Case(
                                "scanned " + graph,
                                graph,
                                execution -> SplitGraph.of(EdgePasses.of(graph.asEdgeSource(), execution), 1, execution)
                                        .rest())));
    }

    private static double[] randomBlock(LaplacianOperator operator) {
        return Fixtures.gaussian(operator.vertexCount() * LANES, 2);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void degreesAndForestAreTheGraphs(Case given) {
        LaplacianOperator operator = given.operator().apply(THREADS);
        WeightedGraph graph = given.graph();
        assertEquals(graph.components().count(), operator.forest().componentCount());
        assertEquals(
                graph.components().count(),
                operator.standIn().graph().components().count());
        assertTrue(operator.edgeCount() >= graph.edgeCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            assertEquals(graph.degree(vertex), operator.degree(vertex), 1e-12 * graph.degree(vertex));
        }
        WeightedGraph forest = operator.forestGraph();
        assertEquals(operator.rank(), forest.edgeCount());
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            double weight = graph.weight(graph.edgeBetween(forest.source(edge), forest.target(edge)));
            assertTrue(forest.weight(edge) <= weight * (1 + 1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bothProductsAreTheSumOverEdges(Case given) {
        LaplacianOperator operator = given.operator().apply(THREADS);
        WeightedGraph graph = given.graph();
        int[] rowOf = operator.forest().rowOf;
        double[] x = randomBlock(operator);
        double[] expected = new double[x.length];
        double[] energy = new double[LANES];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            for (int lane = 0; lane < LANES; lane++) {
                int u = rowOf[graph.source(edge)] * LANES + lane;
                int v = rowOf[graph.target(edge)] * LANES + lane;
                expected[u] += graph.weight(edge) * (x[u] - x[v]);
                expected[v] -= graph.weight(edge) * (x[u] - x[v]);
                energy[lane] += graph.weight(edge) * (x[u] - x[v]) * (x[u] - x[v]);
            }
        }
        Blocks blocks = operator.blocks(THREADS);
        double[] y = blocks.create();
        operator.degree(0);
        long passes = operator.passes();
        assertArrayEquals(energy, operator.multiply(blocks, x, y), 1e-12 * energy[0]);
        assertEquals(passes + 1, operator.passes());
        assertArrayEquals(expected, y, 1e-13 * energy[0]);
        double[] low = blocks.create();
        assertArrayEquals(energy, operator.subtractProduct(blocks, x, y, low), 1e-12 * energy[0]);
        assertArrayEquals(blocks.create(), y, 1e-13 * energy[0]);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void randomCurrentsHaveTheLaplacianAsTheirCovariance(Case given) {
        LaplacianOperator operator = given.operator().apply(THREADS);
        Blocks blocks = operator.blocks(THREADS);
        double[] x = randomBlock(operator);
        double[] energy = operator.multiply(blocks, x, blocks.create());
        for (Noise noise : Noise.values()) {
            double variance = 0;
            for (int seed = 0; seed < 100; seed++) {
                double[] high = blocks.create();
                operator.randomCurrents(blocks, noise, Seeds.derive(3, seed), high, blocks.create());
                double[] parts = blocks.dot(x, high);
                variance += IntStream.range(0, LANES)
                                .mapToDouble(lane -> parts[lane] * parts[lane] / energy[lane])
                                .sum()
                        / 100
                        / LANES;
            }
            // The mean of 800 squares has a standard error of at most 0.05.
            assertEquals(1, variance, 0.2, noise.name());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void samplesAreUnbiasedSubgraphsThatSplitNothing(Case given) {
        LaplacianOperator operator = given.operator().apply(THREADS);
        WeightedGraph graph = given.graph();
        double[] degrees = operator.degrees();
        double total = 0;
        for (int seed = 0; seed < 30; seed++) {
            WeightedGraph sample = operator.sample(
                    (u, v, weight) -> 4 * weight * (1 / degrees[u] + 1 / degrees[v]), Seeds.derive(4, seed), THREADS);
            assertEquals(graph.components().count(), sample.components().count());
            assertTrue(IntStream.range(0, sample.edgeCount())
                    .allMatch(edge -> graph.edgeBetween(sample.source(edge), sample.target(edge)) >= 0));
            total += sample.totalWeight() / 30;
        }
        assertEquals(1, total / graph.totalWeight(), 0.04);
        WeightedGraph whole = operator.sample(EdgeOdds.CERTAIN, 1, THREADS);
        assertEquals(graph.edgeCount(), whole.edgeCount());
        assertEquals(1, whole.totalWeight() / graph.totalWeight(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theEmbeddingGivesTheResistances(Case given) {
        WeightedGraph graph = given.graph();
        Embedding embedding = new Projection(given.operator().apply(THREADS), 0.005, 1, THREADS).embed(0, 256);
        EdgeResistances exact = Resistances.exact().ofEdges(graph);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            assertEquals(
                    1,
                    embedding.resistance(graph.source(edge), graph.target(edge), graph.weight(edge))
                            / exact.resistance(edge),
                    0.4);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMeterBracketsTheSpectrumOnAnyThreads(Case given) {
        WeightedGraph graph = given.graph();
        Random random = new Random(5);
        for (double spread : new double[] {2, 1e4}) {
            WeightedGraph other = Fixtures.reweighted(graph, edge -> Math.pow(spread, random.nextDouble() - 0.5));
            Pencil truth = DenseOracle.of(JGraphTGraphs.copyOf(graph)).pencil(JGraphTGraphs.copyOf(other));
            Measurement measured = new Meter(given.operator().apply(THREADS), 1e-4, 1, 1, THREADS).measure(other);
            String both = truth + " and " + measured;
            assertTrue(
                    measured.bound().low() <= truth.lambdaMin()
                            && truth.lambdaMin() <= measured.found().low() * (1 + 1e-9),
                    both);
            assertTrue(
                    measured.bound().high() >= truth.lambdaMax()
                            && truth.lambdaMax() >= measured.found().high() * (1 - 1e-9),
                    both);
            assertTrue(measured.bound().condition() <= 1.12 * measured.found().condition(), both);
            Execution one = THREADS.threads(1);
            assertEquals(measured, new Meter(given.operator().apply(one), 1e-4, 1, 1, one).measure(other));
        }
    }
}
