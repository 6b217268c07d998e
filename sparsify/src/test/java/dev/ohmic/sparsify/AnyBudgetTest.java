package dev.ohmic.sparsify;

import static dev.ohmic.sparsify.TestGraphs.assertMeasured;
import static dev.ohmic.sparsify.TestGraphs.truth;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.JGraphTGraphs;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.Pencil;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes near a spanning forest, and targets for the condition number. */
class AnyBudgetTest {
    private static final WeightedGraph SHEET = TestGraphs.sheet(18);

    private static double condition(WeightedGraph graph, Sparsification result) {
        Pencil truth = truth(graph, result.graph());
        return truth.lambdaMax() / truth.lambdaMin();
    }

    @ParameterizedTest
    @CsvSource({"323, 220", "356, 24", "486, 5.5", "600, 2.5"})
    void aSheetIsWellConditionedAtEverySize(int edges, double limit) {
        Sparsification result = Sparsifier.edges(edges).sparsify(SHEET);
        assertEquals(edges, result.graph().edgeCount());
        assertMeasured(SHEET, result);
        assertTrue(condition(SHEET, result) <= limit, result.toString());
    }

    @Test
    void aStreamAndAnUnmeasuredRunChooseToo() {
        assertTrue(condition(SHEET, Sparsifier.edges(356).stream(SHEET.asEdgeSource())) <= 24);
        Pencil unmeasured =
                truth(SHEET, Sparsifier.edges(356).verify(false).sparsify(SHEET).graph());
        assertTrue(unmeasured.lambdaMax() <= 24 * unmeasured.lambdaMin(), unmeasured.toString());
        assertTrue(unmeasured.lambdaMin() < 1 && unmeasured.lambdaMax() > 1, unmeasured.toString());
    }

    @Test
    void aWideSpectrumLiesEquallyFarOnBothSidesOfOneInRatio() {
        Distortion distortion = Sparsifier.edges(330).sparsify(SHEET).distortion();
        assertTrue(distortion.conditionNumber() > 30, distortion.toString());
        assertEquals(1, distortion.lambdaMin() * distortion.lambdaMax(), 0.1);
    }

    @Test
    void cliquesOnFaintEdgesStayWhole() {
        WeightedGraph graph = TestGraphs.islands(4, 20);
        Sparsification result = Sparsifier.edges(88).sparsify(graph);
        assertTrue(result.distortion().conditionBound() < 500, result.toString());
        for (int clique = 0; clique < 4; clique++) {
            int own = clique;
            WeightedGraph inside =
                    TestGraphs.of(20, (u, v) -> result.graph().edgeBetween(20 * own + u, 20 * own + v) < 0 ? 0 : 1);
            assertEquals(1, inside.components().count());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 8, 40})
    void aConditionNumberIsMetWithFewEdges(double limit) {
        for (WeightedGraph graph : new WeightedGraph[] {SHEET, TestGraphs.random(150, 0.6, 10, 1)}) {
            Sparsification result = Sparsifier.condition(limit).sparsify(graph);
            assertMeasured(graph, result);
            assertTrue(result.distortion().conditionBound() <= limit, result.toString());
            int extra = result.graph().edgeCount() - (graph.vertexCount() - 1);
            Sparsification fewer =
                    Sparsifier.edges(graph.vertexCount() - 1 + extra * 2 / 3).sparsify(graph);
            assertTrue(fewer.distortion().conditionBound() > limit, result + " but " + fewer);
        }
    }

    @Test
    void aLooseConditionNumberGivesAForestAndOneGivesTheGraph() {
        assertEquals(323, Sparsifier.condition(1e6).sparsify(SHEET).graph().edgeCount());
        assertEquals(SHEET, Sparsifier.condition(1).sparsify(SHEET).graph());
        assertTrue(
                Sparsifier.condition(1.001).sparsify(SHEET).unchangedBecause().isPresent());
        assertFalse(Sparsifier.condition(3).sparsify(SHEET).unchangedBecause().isPresent());
    }

    @Test
    void aConditionNumberMustBePossibleAndMeasured() {
        for (double limit : new double[] {0.99, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(IllegalArgumentException.class, () -> Sparsifier.condition(limit));
        }
        assertThrows(
                IllegalArgumentException.class,
                () -> Sparsifier.condition(9).verify(false).sparsify(SHEET));
    }

    @Test
    void asAPreconditionerItTakesTheIterationsThatItsBoundAllows() {
        WeightedGraph sheet = TestGraphs.sheet(30);
        Sparsification result = Sparsifier.edges(1100).sparsify(sheet);
        double[] b = new Random(1).doubles(900).toArray();
        Solution x = LaplacianSolver.of(sheet)
                .projecting(true)
                .preconditioner(result.graph())
                .solve(b);
        // Conjugate gradients reduce the energy error by 2 exp(-2 k / sqrt(kappa)). The proof of it asks for two more
        // digits.
        double allowed = Math.sqrt(result.distortion().conditionBound()) / 2 * Math.log(2 / 1e-10);
        assertTrue(x.iterations() <= allowed, x.iterations() + " iterations, against " + allowed);
        assertTrue(DenseOracle.of(JGraphTGraphs.copyOf(sheet)).relativeEnergyError(b, x.potentials()) <= 1e-8);
    }
}
