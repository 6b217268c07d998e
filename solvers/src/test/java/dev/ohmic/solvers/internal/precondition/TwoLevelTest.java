package dev.ohmic.solvers.internal.precondition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.Preconditioner;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TwoLevelTest {
    private static final int SIZE = 80;

    /** Random communities in a row, each joined to the next by one faint edge. */
    private static WeightedGraph chain(int communities) {
        Random random = new Random(1);
        WeightedGraph.Builder graph = WeightedGraph.builder(communities * SIZE);
        for (int u = 0; u < communities * SIZE; u++) {
            for (int v = u - u % SIZE; v < u; v++) {
                graph.add(u, v, random.nextInt(2));
            }
            if (u % SIZE == 0 && u > 0) {
                graph.add(u - 1, u, Math.pow(10, -2 - 3 * random.nextDouble()));
            }
        }
        return graph.build();
    }

    @Test
    void weakCutsCostItFarFewerIterationsThanTheDiagonal() {
        WeightedGraph graph = chain(30);
        double[] b = new double[graph.vertexCount()];
        b[0] = 1;
        b[b.length - 1] = -1;
        Solution solution = LaplacianSolver.of(graph).solve(b);
        Solution plain = LaplacianSolver.of(graph)
                .preconditioner(Preconditioner.DIAGONAL)
                .solve(b);
        assertEquals("two-level", solution.preconditioner());
        assertTrue(5 * solution.iterations() < plain.iterations(), solution + " and " + plain);
        assertEquals(1, solution.potential(0) / plain.potential(0), 1e-6);
    }

    @Test
    void oneVectorOnAnExpanderDoesNotPayForIt() {
        WeightedGraph graph = chain(1);
        double[] b = new double[SIZE];
        b[0] = 1;
        b[1] = -1;
        LaplacianSolver solver = LaplacianSolver.of(graph);
        Solution alone = solver.solve(b);
        Solution inBlock = solver.solveAll(List.of(b, b, b)).get(0);
        assertEquals("diagonal", alone.preconditioner());
        assertEquals("two-level", inBlock.preconditioner());
        assertEquals(1, alone.potential(0) / inBlock.potential(0), 1e-6);
    }

    @Test
    void oneVectorClimbsToItWhereAShallowGraphHasWeakCuts() {
        WeightedGraph.Builder graph = WeightedGraph.builder(60 * SIZE + 1);
        Random random = new Random(2);
        for (int u = 0; u < 60 * SIZE; u++) {
            for (int v = u - u % SIZE; v < u; v++) {
                graph.add(u, v, random.nextInt(2));
            }
            if (u % SIZE == 0) {
                graph.add(u, 60 * SIZE, Math.pow(10, -5 * random.nextDouble()));
            }
        }
        double[] b = new double[60 * SIZE + 1];
        Arrays.fill(b, 0, 30 * SIZE, 1);
        Arrays.fill(b, 30 * SIZE, 60 * SIZE, -1);
        assertEquals("two-level", LaplacianSolver.of(graph.build()).solve(b).preconditioner());
    }

    @Test
    void itIsSymmetric() {
        Execution execution = Execution.defaults();
        ResidentLaplacian operator = ResidentLaplacian.of(chain(4), 1, execution);
        ApproximateInverse inverse = operator.preconditioners().at(0, execution);
        Blocks blocks = operator.blocks(execution);
        double[][] sides = new double[2][blocks.create().length];
        double[][] solved = new double[2][sides[0].length];
        for (int side = 0; side < 2; side++) {
            operator.multiply(blocks, Fixtures.gaussian(sides[side].length, side), sides[side]);
            inverse.on(blocks).solve(sides[side], solved[side]);
        }
        assertArrayEquals(blocks.dot(sides[0], solved[1]), blocks.dot(sides[1], solved[0]), 1e-8);
    }
}
