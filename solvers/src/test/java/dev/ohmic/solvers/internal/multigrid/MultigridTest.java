package dev.ohmic.solvers.internal.multigrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.precondition.ApproximateInverse;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MultigridTest {
    private static final Execution EXECUTION = Execution.defaults();

    private static double[] currents(WeightedGraph graph, double[] x) {
        double[] b = new double[x.length];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double flow = graph.weight(edge) * (x[graph.source(edge)] - x[graph.target(edge)]);
            b[graph.source(edge)] += flow;
            b[graph.target(edge)] -= flow;
        }
        return b;
    }

    private static double errorOf(Solution solution, double[] truth, LaplacianSolver solver) {
        double[] error = solution.potentials();
        Arrays.setAll(error, vertex -> error[vertex] - truth[vertex]);
        return solver.energyNorm(error) / solver.energyNorm(truth);
    }

    @Test
    void anEvenMeshWithStrayComponentsIsSolvedInFewIterationsAndTheSameBitsOnAnyThreads() {
        WeightedGraph grid = Fixtures.grid(330, 3);
        WeightedGraph.Builder builder = WeightedGraph.builder(grid.vertexCount() + 2000);
        for (int edge = 0; edge < grid.edgeCount(); edge++) {
            builder.add(grid.source(edge), grid.target(edge), grid.weight(edge));
        }
        for (int stray = grid.vertexCount(); stray < grid.vertexCount() + 1500; stray += 2) {
            builder.add(stray, stray + 1, 1);
        }
        WeightedGraph graph = builder.build();
        double[] truth = Fixtures.gaussian(graph.vertexCount(), 1);
        double[] b = currents(graph, truth);
        LaplacianSolver solver = LaplacianSolver.of(graph).projecting(true);
        Solution solution = solver.execution(EXECUTION.threads(1)).solve(b);
        assertEquals("multigrid", solution.preconditioner());
        assertTrue(solution.iterations() <= 30, solution::toString);
        assertTrue(errorOf(solution, truth, solver) <= solution.energyErrorBound());
        Solution other = LaplacianSolver.of(graph)
                .projecting(true)
                .execution(EXECUTION.threads(3))
                .solve(b);
        assertArrayEquals(solution.potentials(), other.potentials());
    }

    @Test
    void aWildPatchThatTheSampleMissesIsStillSolved() {
        WeightedGraph grid = Fixtures.grid(330, 1);
        WeightedGraph graph = Fixtures.reweighted(
                grid, edge -> grid.source(edge) < 330 * 12 ? Math.pow(1e8, Seeds.uniform(1, edge) - 0.5) : 1);
        double[] truth = Fixtures.gaussian(graph.vertexCount(), 2);
        LaplacianSolver solver = LaplacianSolver.of(graph).projecting(true);
        assertTrue(EvenMesh.test(ResidentLaplacian.of(graph, 1, EXECUTION).matrix()));
        Solution solution = solver.solve(currents(graph, truth));
        assertTrue(solution.iterations() <= 90, solution::toString);
        assertTrue(errorOf(solution, truth, solver) <= 1e-8);
    }

    @Test
    void wildWeightsExpandersAndSmallGraphsAreLeftToTheFactor() {
        for (WeightedGraph graph :
                List.of(Fixtures.grid(330, 1e6), Fixtures.random(110_000, 330_000, 1), Fixtures.grid(50, 1))) {
            assertFalse(EvenMesh.test(ResidentLaplacian.of(graph, 1, EXECUTION).matrix()));
        }
    }

    @Test
    void theCycleIsSymmetricAndItsSpectrumLiesBetweenZeroAndTwoOnAnyGraph() {
        for (WeightedGraph graph :
                List.of(Fixtures.grid(130, 1), Fixtures.grid(100, 1e6), Fixtures.random(20_000, 50_000, 2))) {
            ResidentLaplacian system = ResidentLaplacian.of(graph, 1, EXECUTION);
            Blocks blocks = new Blocks(graph.vertexCount(), KernelChoice.SINGLE, EXECUTION);
            ApproximateInverse.Application cycle = new Multigrid(system.matrix(), EXECUTION).on(blocks);
            double[] x = Fixtures.gaussian(graph.vertexCount(), 3);
            double[] r = blocks.create();
            double previous = Double.NaN;
            // By symmetry the power method's x(k+1)'L x(k-1) is x(k)'L x(k), and its quotients rise to the top
            // eigenvalue.
            for (int step = 0; step < 12; step++) {
                double[] earlier = r.clone();
                double energy = system.multiply(blocks, x, r)[0];
                cycle.solve(r, x);
                double quotient = blocks.dot(r, x)[0] / energy;
                assertTrue(quotient > 0 && quotient < 2 && !(quotient < previous - 1e-9), "quotient " + quotient);
                assertEquals(step == 0 ? 0 : 1, blocks.dot(earlier, x)[0] / energy, 1e-7);
                previous = quotient;
            }
        }
    }
}
