package dev.ohmic.solvers.internal.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.Pencil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The Schur complement as an operator and by solves, against elimination, which the dense oracle confirms elsewhere. */
@FixedSeed
class ReductionTest {
    private static final Execution EXECUTION = Execution.defaults();

    private static Terminals choose(WeightedGraph graph, int count, long seed) {
        List<Integer> vertices =
                new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
        Collections.shuffle(vertices, new Random(seed));
        return new Terminals(
                graph,
                vertices.stream().limit(count).mapToInt(Integer::intValue).toArray());
    }

    private static Pencil pencil(WeightedGraph original, WeightedGraph other) {
        return DenseOracle.of(JGraphTGraphs.copyOf(original)).pencil(JGraphTGraphs.copyOf(other));
    }

    @Provide
    Arbitrary<WeightedGraph> graphs() {
        return Fixtures.anyGraph().map(Fixtures::weighted).filter(graph -> graph.vertexCount() > 0);
    }

    @Property(tries = 100)
    void aProductIsThatOfTheComplementToWithinItsOwnBound(@ForAll("graphs") WeightedGraph graph, @ForAll long seed) {
        Terminals terminals = choose(graph, 1 + graph.vertexCount() / 3, seed);
        WeightedGraph exact = ExactReduction.of(terminals, EXECUTION);
        SchurLaplacian operator = new SchurLaplacian(terminals, 0.5, seed, EXECUTION);
        assertTrue(exact.edgeCount() <= operator.edgeCount());
        assertEquals(exact.components().count(), operator.forest().componentCount());
        Blocks blocks = operator.blocks(EXECUTION);
        int width = blocks.width();
        int[] rowOf = operator.forest().rowOf;
        double[] x = Fixtures.gaussian(terminals.count() * width, seed);
        double[] y = blocks.create();
        double[] energy = operator.multiply(blocks, x, y);
        for (int lane = 0; lane < width; lane++) {
            double trueEnergy = 0;
            double flows = 0;
            for (int edge = 0; edge < exact.edgeCount(); edge++) {
                int u = rowOf[exact.source(edge)] * width + lane;
                int v = rowOf[exact.target(edge)] * width + lane;
                double flow = exact.weight(edge) * (x[u] - x[v]);
                y[u] -= flow;
                y[v] += flow;
                trueEnergy += flow * (x[u] - x[v]);
                flows += Math.abs(flow);
            }
            double error = 0;
            for (int row = 0; row < rowOf.length; row++) {
                error += Math.abs(y[row * width + lane]);
            }
            assertEquals(trueEnergy, energy[lane], 1e-12 * trueEnergy);
            assertTrue(error <= operator.productError() * Math.sqrt(trueEnergy) + 1e-13 * flows);
        }
        DenseOracle<Integer> oracle = DenseOracle.of(JGraphTGraphs.copyOf(exact));
        Forest forest = operator.forest();
        double leverages = IntStream.range(0, rowOf.length)
                .filter(row -> forest.parent[row] >= 0)
                .mapToDouble(row -> operator.parentWeight(row)
                        * oracle.resistance(forest.vertexAt[row], forest.vertexAt[forest.parent[row]]))
                .sum();
        assertTrue(leverages <= 1);
    }

    @Test
    void randomCurrentsHaveTheComplementAsTheirCovariance() {
        Terminals terminals = choose(Fixtures.grid(9, 100), 6, 1);
        WeightedGraph exact = ExactReduction.of(terminals, EXECUTION);
        SchurLaplacian operator = new SchurLaplacian(terminals, 0.5, 1, EXECUTION);
        Blocks blocks = operator.blocks(EXECUTION);
        double[] high = blocks.create();
        double[] variance = new double[terminals.count()];
        int draws = 500;
        for (int seed = 0; seed < draws; seed++) {
            operator.randomCurrents(blocks, Noise.UNIFORM, 1_000_003L * seed, high, blocks.create());
            for (int at = 0; at < high.length; at++) {
                int terminal = operator.forest().vertexAt[at / blocks.width()];
                variance[terminal] += high[at] * high[at] / draws / blocks.width() / exact.degree(terminal);
            }
        }
        assertArrayEquals(new double[] {1, 1, 1, 1, 1, 1}, variance, 0.1);
    }

    @Test
    void theStandInIsWithinHalfOfEpsilonAcrossWeakCutsAndAroundAHub() {
        WeightedGraph star = WeightedGraph.of(
                301, new int[300], IntStream.rangeClosed(1, 300).toArray());
        for (Terminals terminals : List.of(
                choose(Fixtures.grid(60, 100), 150, 2),
                choose(Fixtures.ringOfCliques(8, 60, 1e-9), 120, 3),
                new Terminals(star, IntStream.rangeClosed(1, 300).toArray()))) {
            WeightedGraph standIn =
                    new SchurLaplacian(terminals, 0.5, 1, EXECUTION).standIn().graph();
            Pencil found = pencil(ExactReduction.of(terminals, EXECUTION), standIn);
            assertTrue(found.distortion() < 0.25, found::toString);
        }
    }

    @Test
    void theMeterSeesAPlantedFaultThroughTheOperatorAtEitherEnd() {
        Terminals terminals = choose(Fixtures.grid(40, 10), 100, 4);
        WeightedGraph exact = ExactReduction.of(terminals, EXECUTION);
        for (double factor : new double[] {1e-4, 0.6, 1e4}) {
            WeightedGraph faulty = Fixtures.reweighted(exact, edge -> exact.source(edge) == 0 ? factor : 1);
            Pencil truth = pencil(exact, faulty);
            Distortion found = new Meter(new SchurLaplacian(terminals, 0.5, 1, EXECUTION), 1e-4, 1, 1, EXECUTION)
                    .measure(faulty)
                    .toDistortion();
            assertTrue(
                    found.bound() >= truth.distortion() && found.bound() <= 1.2 * truth.distortion(),
                    found + " for " + truth);
        }
    }

    @Test
    void theBoundThroughTheOperatorStaysTightForWeightsOverTwentyFourOrders() {
        Terminals terminals = choose(Fixtures.grid(30, 1e24), 100, 4);
        WeightedGraph exact = ExactReduction.of(terminals, EXECUTION);
        WeightedGraph faulty = Fixtures.reweighted(exact, edge -> edge % 2 == 0 ? 0.8 : 1.2);
        double truth = pencil(exact, faulty).distortion();
        Distortion found = new Meter(new SchurLaplacian(terminals, 0.5, 1, EXECUTION), 1e-4, 1, 1, EXECUTION)
                .measure(faulty)
                .toDistortion();
        assertTrue(found.bound() >= truth && found.bound() <= 1.1 * truth, found + " for " + truth);
    }

    @Test
    void solvesGiveTheComplementOrDeclineWhereAFaintWeightMatters() {
        Terminals terminals = choose(Fixtures.random(1500, 6000, 5), 20, 5);
        WeightedGraph solved = ExactReduction.solved(terminals, EXECUTION).orElseThrow();
        assertEquals(0, pencil(ExactReduction.of(terminals, EXECUTION), solved).distortion(), 1e-10);
        assertTrue(ExactReduction.solved(choose(Fixtures.ringOfCliques(3, 90, 1e-16), 20, 6), EXECUTION)
                .isEmpty());
    }
}
