package dev.ohmic.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import dev.ohmic.solvers.spectrum.Eigensolver;
import dev.ohmic.testkit.ExactOracle;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import dev.ohmic.testkit.GraphAssertions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@FixedSeed
class LaplacianSolverTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> wide() {
        return Arbitraries.oneOf(
                GraphArbitraries.widelyWeighted().vertices(2, 14),
                GraphArbitraries.bridged().vertices(4, 14).weightSpread(1e12),
                GraphArbitraries.disconnected().vertices(2, 14).weightSpread(1e12));
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(0.5, 1e-2, 1e-5, 1e-8);
    }

    @Property(tries = 1500)
    void boundIsNeverBelowTheExactError(
            @ForAll("wide") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll Preconditioner preconditioner,
            @ForAll("tolerances") double tolerance,
            @ForAll long seed) {
        double[] b = Fixtures.gaussian(graph.vertexSet().size(), seed);
        Solution solution = LaplacianSolver.of(Fixtures.weighted(graph))
                .preconditioner(preconditioner)
                .tolerance(tolerance)
                .projecting(true)
                .seed(seed)
                .solve(b);
        double truth = ExactOracle.of(graph).relativeEnergyError(b, solution.potentials());
        assertTrue(truth <= solution.energyErrorBound(), truth + " > " + solution);
        assertTrue(solution.energyErrorBound() <= tolerance);
    }

    @Property(tries = 300)
    void checkBracketsTheExactErrorOfAnyCandidate(
            @ForAll("wide") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        ExactOracle<Integer> oracle = ExactOracle.of(graph);
        double[] b = Fixtures.gaussian(graph.vertexSet().size(), seed);
        double[] candidate = oracle.solve(b);
        double[] noise = Fixtures.gaussian(b.length, seed + 1);
        double size = Math.pow(10, -Math.floorMod(seed, 18));
        Arrays.setAll(candidate, vertex -> candidate[vertex] * (1 + size * noise[vertex]));
        EnergyCheck check =
                LaplacianSolver.of(Fixtures.weighted(graph)).projecting(true).check(b, candidate);
        double truth = oracle.relativeEnergyError(b, candidate);
        assertTrue(truth <= check.energyErrorBound(), truth + " > " + check);
        assertTrue(check.energyErrorBound() <= 1.001 * truth + 1e-8, check + " is loose for " + truth);
    }

    @Property(tries = 100)
    void blocksAgreeWithExactFractions(@ForAll("wide") Graph<Integer, DefaultWeightedEdge> graph) {
        int n = graph.vertexSet().size();
        List<double[]> many = IntStream.range(0, 11)
                .mapToObj(index -> index == 4 ? new double[n] : Fixtures.gaussian(n, index))
                .toList();
        List<Solution> solutions = LaplacianSolver.of(Fixtures.weighted(graph))
                .preconditioner(Preconditioner.CHOLESKY)
                .projecting(true)
                .solveAll(many);
        ExactOracle<Integer> oracle = ExactOracle.of(graph);
        for (int index = 0; index < many.size(); index++) {
            Solution solution = solutions.get(index);
            assertTrue(
                    oracle.relativeEnergyError(many.get(index), solution.potentials()) <= solution.energyErrorBound());
            assertTrue(solution.energyErrorBound() <= 1e-8);
        }
    }

    private static double[] dipole(int n, int from, int to) {
        double[] b = new double[n];
        b[from] = 1;
        b[to] = -1;
        return b;
    }

    @Test
    void longPathHasTheResistanceOfItsLength() {
        int n = 100_000;
        WeightedGraph path = WeightedGraph.of(
                n, IntStream.range(0, n - 1).toArray(), IntStream.range(1, n).toArray());
        Solution x = LaplacianSolver.of(path).solve(dipole(n, 0, n - 1));
        assertEquals(n - 1, x.potential(0) - x.potential(n - 1), 1e-3);
        assertEquals(Math.sqrt(n - 1.0), x.energyNorm(), 1e-5);
        assertEquals(0, Arrays.stream(x.potentials()).sum() / n, 1e-6);
    }

    @Test
    void largeStarAndManyTinyComponentsSolve() {
        int n = 60_000;
        WeightedGraph star =
                WeightedGraph.of(n, new int[n - 1], IntStream.range(1, n).toArray());
        Solution x = LaplacianSolver.of(star).solve(dipole(n, 5, n - 1));
        assertEquals(2, x.potential(5) - x.potential(n - 1), 1e-7);

        WeightedGraph triangles = WeightedGraph.of(
                n,
                IntStream.range(0, n).toArray(),
                IntStream.range(0, n).map(v -> v / 3 * 3 + (v + 1) % 3).toArray());
        double[] b = IntStream.range(0, n).mapToDouble(v -> v % 3 - 1).toArray();
        Solution y = LaplacianSolver.of(triangles).solve(b);
        assertArrayEquals(Arrays.stream(b).map(value -> value / 3).toArray(), y.potentials(), 1e-9);
    }

    @Test
    void weakCutsAreSeenThoughTheResidualCannotSeeThem() {
        WeightedGraph graph = Fixtures.ringOfCliques(40, 80, 1e-12);
        // Potentials near 1e13 are rounded to 1e-3, which over 126,000 unit edges is an energy error of 1.5e-8.
        LaplacianSolver solver = LaplacianSolver.of(graph).projecting(true);
        double[] b = Fixtures.gaussian(3200, 1);
        assertTrue(assertThrows(AccuracyException.class, () -> solver.solve(b)).reached() < 2e-8);
        // The same rounding limits any current across the ring, so it is asked only for what doubles can hold.
        Solution across = LaplacianSolver.of(graph).tolerance(1e-7).solve(dipole(3200, 5, 20 * 80 + 5));
        assertEquals(1e13, across.potential(5) - across.potential(20 * 80 + 5), 1e6);
    }

    @Test
    void partitionedFactorGivesTheSameBitsOnAnyThreadsAndInAnyOrder() {
        WeightedGraph grid = Fixtures.grid(200, 1e6);
        LaplacianSolver shared = LaplacianSolver.of(grid)
                .projecting(true)
                .execution(Execution.defaults().threads(3));
        List<Solution> together = IntStream.range(0, 3)
                .parallel()
                .mapToObj(seed -> shared.solve(Fixtures.gaussian(40_000, seed)))
                .toList();
        Solution alone = LaplacianSolver.of(grid)
                .projecting(true)
                .execution(Execution.defaults().threads(1))
                .solve(Fixtures.gaussian(40_000, 2));
        assertArrayEquals(alone.potentials(), together.get(2).potentials());
        assertTrue(alone.iterations() < 60, alone.toString());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1e-100, 1e100, 1e250})
    void scalingTheWeightsScalesThePotentials(double scale) {
        WeightedGraph grid = Fixtures.grid(12, 100);
        double[] b = dipole(144, 0, 143);
        double plain = LaplacianSolver.of(grid).solve(b).potential(0);
        double scaled = LaplacianSolver.of(Fixtures.reweighted(grid, edge -> scale))
                .solve(b)
                .potential(0);
        assertEquals(plain, scaled * scale, 1e-6 * plain);
    }

    @Test
    void unreachableToleranceThrowsWithTheBoundReached() {
        LaplacianSolver solver = LaplacianSolver.of(Fixtures.grid(30, 1e3)).projecting(true);
        double[] b = Fixtures.gaussian(900, 3);
        AccuracyException rounding = assertThrows(
                AccuracyException.class, () -> solver.tolerance(1e-18).solve(b));
        assertTrue(rounding.reached() > 1e-18 && rounding.reached() < 1e-11, rounding.getMessage());
        AccuracyException cut = assertThrows(
                AccuracyException.class, () -> solver.iterationLimit(5).solve(b));
        assertTrue(cut.reached() > 1e-8 && cut.getMessage().contains("5 iterations"), cut.getMessage());
    }

    @Test
    void potentialsThatDoublesCannotHoldAreAnError() {
        WeightedGraph path =
                WeightedGraph.of(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1e60, 1e-60, 1e60});
        assertThrows(AccuracyException.class, () -> LaplacianSolver.of(path).solve(dipole(4, 0, 3)));
        WeightedGraph faint = WeightedGraph.of(2, new int[] {0}, new int[] {1}, new double[] {1e-300});
        assertThrows(AccuracyException.class, () -> LaplacianSolver.of(faint).solve(new double[] {1e300, -1e300}));
    }

    @Test
    void unbalancedRightHandSideNamesItsComponent() {
        LaplacianSolver solver = LaplacianSolver.of(WeightedGraph.of(5, new int[] {0, 2, 3}, new int[] {1, 3, 4}));
        double[] b = {1, -1, 1, 0, 2};
        UnbalancedException refused = assertThrows(UnbalancedException.class, () -> solver.solve(b));
        assertEquals(List.of(2, 3, 3.0), List.of(refused.vertex(), refused.componentSize(), refused.sum()));
        assertArrayEquals(
                new double[] {0.5, -0.5, -1 / 3.0, -1 / 3.0, 2 / 3.0},
                solver.projecting(true).solve(b).potentials(),
                1e-9);
        assertArrayEquals(
                new double[5],
                solver.projecting(true).solve(new double[] {7, 7, .1, .1, .1}).potentials());
        assertThrows(IllegalArgumentException.class, () -> solver.solve(new double[] {0, 0, Double.NaN, 0, 0}));
        assertThrows(IllegalArgumentException.class, () -> solver.solve(new double[4]));
    }

    @Test
    void graphsWithNoEdgeSolve() {
        for (int n : new int[] {0, 3}) {
            Solution x = LaplacianSolver.of(WeightedGraph.builder(n).build()).solve(new double[n]);
            assertArrayEquals(new double[n], x.potentials());
            assertEquals(0, x.energyErrorBound());
        }
    }

    @Test
    void sparsifierSolvesWithinItsPromiseAndPreconditionsToFullAccuracy() {
        WeightedGraph graph = Fixtures.ringOfCliques(3, 30, 0.1);
        double[] b = dipole(90, 3, 70);
        LaplacianSolver solver = LaplacianSolver.of(graph);
        LaplacianSolver.SparsifiedSolution scaled = solver.solveOn(Fixtures.reweighted(graph, edge -> 0.8), b);
        assertEquals(0.25, scaled.check().energyError(), 1e-7);
        assertEquals(0.25, scaled.promisedError(), 1e-9);

        WeightedGraph rough = Fixtures.reweighted(graph, edge -> edge % 2 == 0 ? 0.7 : 1.3);
        LaplacianSolver.SparsifiedSolution direct = solver.solveOn(rough, b);
        assertTrue(direct.check().energyError() > 1e-3 && direct.check().energyErrorBound() <= direct.promisedError());
        Solution full = solver.preconditioner(rough).solve(b);
        GraphAssertions.assertSolves(JGraphTGraphs.copyOf(graph), b, full.potentials(), 1e-8);
        assertThrows(
                IllegalArgumentException.class,
                () -> solver.preconditioner(WeightedGraph.builder(90).build()));
    }

    @Test
    void interruptStopsASolve() {
        LaplacianSolver solver = LaplacianSolver.of(Fixtures.grid(30, 10));
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> solver.solve(dipole(900, 0, 1)));
        assertTrue(Thread.interrupted());
        assertTrue(solver.solve(dipole(900, 0, 1)).energyErrorBound() <= 1e-8);
    }

    @Test
    void aNullExecutionIsRefusedAtOnce() {
        WeightedGraph grid = Fixtures.grid(3, 1);
        assertThrows(NullPointerException.class, () -> LaplacianSolver.of(grid).execution(null));
        assertThrows(NullPointerException.class, () -> Resistances.exact().execution(null));
        assertThrows(NullPointerException.class, () -> DistortionMeter.of(grid).execution(null));
        assertThrows(NullPointerException.class, () -> Eigensolver.of(grid).execution(null));
    }
}
