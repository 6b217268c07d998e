package dev.ohmic.sparsify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.matrix.La4jMatrices;
import dev.ohmic.graph.matrix.MtjMatrices;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.LeverageScores;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.testkit.EdgeList;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/** The leverage module factors W^1/2 B, and the solvers module eliminates vertices of L. They share no arithmetic. */
@FixedSeed(7)
class IncidenceScoresTest {
    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Arbitraries.oneOf(
                GraphArbitraries.connected(),
                GraphArbitraries.disconnected(),
                GraphArbitraries.dense(),
                GraphArbitraries.bridged(),
                GraphArbitraries.widelyWeighted());
    }

    @Property(tries = 300)
    void theScoresOfTheWeightedIncidenceMatrixAreTheEdgeLeverages(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> drawn) {
        EdgeList edges = EdgeList.of(drawn);
        WeightedGraph graph = WeightedGraph.of(edges.vertexCount(), edges.sources(), edges.targets(), edges.weights());
        Assume.that(graph.edgeCount() > 0);
        assertSameScores(graph);
    }

    @Test
    void aLightEdgeBetweenHeavyOnesScoresOne() {
        assertSameScores(
                WeightedGraph.of(4, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {1e12, 1e-12, 1e12}));
    }

    @Test
    void aSparseGraphIsSampledByItsExactLeverages() {
        // A ring of squares, each sharing a corner with the next, and one bridge that hangs from it.
        int squares = 500;
        WeightedGraph.Builder ring = WeightedGraph.builder(3 * squares + 1).add(0, 3 * squares, 7);
        for (int corner = 0; corner < 3 * squares; corner += 3) {
            int next = (corner + 3) % (3 * squares);
            ring.add(corner, corner + 1, 1).add(corner + 1, next, 1);
            ring.add(corner, corner + 2, 1).add(corner + 2, next, 1);
        }
        WeightedGraph graph = ring.build();
        double[] expected = new double[graph.edgeCount()];
        Arrays.fill(expected, (3 * squares - 1) / (4.0 * squares));
        expected[graph.edgeBetween(0, 3 * squares)] = 1;
        assertArrayEquals(expected, Sparsifier.epsilon(0.5).prepare(graph).leverages(), 1e-12);
    }

    private static void assertSameScores(WeightedGraph graph) {
        double[] leverages = Resistances.exact().ofEdges(graph).leverages();
        for (MatrixView matrix : List.of(
                MatrixView.of(MtjMatrices.weightedIncidence(graph)),
                MatrixView.of(La4jMatrices.weightedIncidence(graph)))) {
            LeverageScores scores = Leverage.exact().ofRows(matrix);
            assertEquals(graph.vertexCount() - graph.components().count(), scores.rank());
            assertArrayEquals(leverages, scores.values(), 1e-9);
        }
    }
}
