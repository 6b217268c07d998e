package dev.ohmic.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.graph.matrix.La4jMatrices;
import dev.ohmic.graph.matrix.MtjMatrices;
import dev.ohmic.testkit.ExactSystem;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import dev.ohmic.testkit.GraphAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.MatrixEntry;
import no.uib.cipr.matrix.UpperSymmDenseMatrix;
import no.uib.cipr.matrix.sparse.CompColMatrix;
import no.uib.cipr.matrix.sparse.CompDiagMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.FlexCompColMatrix;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
import no.uib.cipr.matrix.sparse.LinkedSparseMatrix;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.la4j.matrix.dense.Basic2DMatrix;
import org.la4j.matrix.sparse.CCSMatrix;
import org.la4j.matrix.sparse.CRSMatrix;

@FixedSeed
class SddmTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return GraphArbitraries.connected().vertices(2, 12).weightSpread(100);
    }

    @Property(tries = 300)
    void boundHoldsForTheMatrixAsGivenDeficitsIncluded(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        WeightedGraph weighted = Fixtures.weighted(graph);
        int n = weighted.vertexCount();
        CompRowMatrix matrix = MtjMatrices.laplacian(weighted);
        Random random = new Random(seed);
        matrix.add(0, 0, 0.05);
        for (int row = 1; row < n; row++) {
            matrix.add(row, row, weighted.degree(row) * (random.nextInt(4) == 0 ? 1e-3 : -9e-7 * random.nextDouble()));
        }
        double[] b = Fixtures.gaussian(n, seed);
        ExactSystem exact = ExactSystem.of(no.uib.cipr.matrix.Matrices.getArray(matrix));
        for (double tolerance : new double[] {1e-2, 1e-10}) {
            Solution x = LaplacianSolver.ofSddm(matrix).tolerance(tolerance).solve(b);
            assertTrue(exact.relativeEnergyError(b, x.potentials()) <= x.energyErrorBound());
            assertTrue(x.energyErrorBound() <= tolerance);
        }
    }

    @Test
    void everyMatrixTypeGivesTheSameAnswer() {
        double[][] a = {{2, -1, 0}, {-1, 2, -1}, {0, -1, 2}};
        for (LaplacianSolver solver : List.of(
                LaplacianSolver.ofSddm(new DenseMatrix(a)),
                LaplacianSolver.ofSddm(new UpperSymmDenseMatrix(new DenseMatrix(a))),
                LaplacianSolver.ofSddm(new Basic2DMatrix(a)),
                LaplacianSolver.ofSddm(CCSMatrix.from2DArray(a)))) {
            assertArrayEquals(
                    new double[] {1.5, 2, 1.5},
                    solver.solve(new double[] {1, 1, 1}).potentials(),
                    1e-9);
        }
    }

    @Test
    void roundedLaplacianIsSingular() {
        WeightedGraph grid = Fixtures.grid(6, 1e3);
        LaplacianSolver solver = LaplacianSolver.ofSddm(La4jMatrices.laplacian(grid));
        double[] b = Fixtures.gaussian(36, 1);
        assertThrows(UnbalancedException.class, () -> solver.solve(b));
        GraphAssertions.assertSolves(
                JGraphTGraphs.copyOf(grid), b, solver.projecting(true).solve(b).potentials(), 1e-8);
    }

    private static void assertRefused(int row, String cause, double[]... matrix) {
        NotSddmException refused =
                assertThrows(NotSddmException.class, () -> LaplacianSolver.ofSddm(new DenseMatrix(matrix)));
        assertEquals(row, refused.row());
        assertTrue(refused.getMessage().contains(cause), refused.getMessage());
    }

    @Test
    void otherMatricesAreRefusedWithTheRow() {
        assertRefused(0, "positive entry", new double[] {2, 1}, new double[] {1, 2});
        assertRefused(0, "not symmetric", new double[] {2, 0}, new double[] {-1, 2});
        assertRefused(1, "below the sum", new double[] {2, -1}, new double[] {-1, 0.9});
        assertRefused(1, "below the sum", new double[] {2, 0}, new double[] {0, -1});
        assertRefused(1, "NaN", new double[] {2, 0}, new double[] {0, Double.NaN});
        assertRefused(1, "positive definite", new double[] {1 + 1e-9, -1}, new double[] {-1, 1 - 1e-7});
    }

    @Test
    void anEmptyMatrixIsRefusedByName() {
        for (Matrix empty : List.of(new DenseMatrix(0, 0), new LinkedSparseMatrix(0, 0))) {
            Exception refusal = assertThrows(IllegalArgumentException.class, () -> LaplacianSolver.ofSddm(empty));
            assertTrue(refusal.getMessage().contains("empty"), refusal.getMessage());
        }
    }

    @Test
    void sparseTypesMayHaveEmptyRows() {
        double[][] a = {{0, 0, 0, 0, 0}, {0, 2, 0, -1, 0}, {0, 0, 0, 0, 0}, {0, -1, 0, 2, 0}, {0, 0, 0, 0, 0}};
        DenseMatrix dense = new DenseMatrix(a);
        CompRowMatrix rows = new CompRowMatrix(5, 5, new int[][] {{}, {1, 3}, {}, {1, 3}, {}});
        CompColMatrix columns = new CompColMatrix(5, 5, new int[][] {{}, {1, 3}, {}, {1, 3}, {}});
        List<LaplacianSolver> solvers = new ArrayList<>(List.of(
                LaplacianSolver.ofSddm(CCSMatrix.from2DArray(a)), LaplacianSolver.ofSddm(CRSMatrix.from2DArray(a))));
        for (Matrix matrix : List.of(
                rows,
                columns,
                new FlexCompRowMatrix(5, 5),
                new FlexCompColMatrix(5, 5),
                new CompDiagMatrix(5, 5),
                new LinkedSparseMatrix(5, 5))) {
            for (MatrixEntry entry : dense) {
                if (entry.get() != 0) {
                    matrix.set(entry.row(), entry.column(), entry.get());
                }
            }
            solvers.add(LaplacianSolver.ofSddm(matrix));
        }
        for (LaplacianSolver solver : solvers) {
            assertArrayEquals(
                    new double[] {0, 2, 0, 1, 0},
                    solver.solve(new double[] {0, 3, 0, 0, 0}).potentials(),
                    1e-9);
        }
    }
}
