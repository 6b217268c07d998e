package dev.ohmic.analytics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.testkit.FixedSeed;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ClusteringAlgorithm;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

@FixedSeed
class SpectralClusteringTest {
    private static int[] assignment(Clusters clusters, int n) {
        return IntStream.range(0, n).map(clusters::of).toArray();
    }

    private static Map<Integer, Integer> labels(int n, IntUnaryOperator label) {
        return IntStream.range(0, n).boxed().collect(Collectors.toMap(v -> v, label::applyAsInt));
    }

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Networks.ofEveryKind(90);
    }

    @Property(tries = 100)
    void everyVertexIsInOneOfAsManyClustersAsWereAskedFor(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph,
            @ForAll @IntRange(min = 1, max = 6) int asked) {
        int count = Math.min(asked, graph.vertexSet().size());
        List<Set<Integer>> clusters =
                new SpectralClustering<>(graph, count).getClustering().getClusters();
        Set<Integer> all = new HashSet<>();
        clusters.forEach(all::addAll);
        assertEquals(count, clusters.size());
        assertEquals(graph.vertexSet(), all);
        assertEquals(all.size(), clusters.stream().mapToInt(Set::size).sum());
    }

    @Test
    void aWeightFunctionDecidesWhereASquareIsCut() {
        Graph<Integer, DefaultWeightedEdge> square = Networks.of(0, 1, 9, 1, 2, 1, 2, 3, 9, 3, 0, 1);
        ClusteringAlgorithm<Integer> own = new SpectralClustering<>(square, 2);
        ClusteringAlgorithm<Integer> inverted =
                new SpectralClustering<>(square, edge -> 1 / square.getEdgeWeight(edge), 2, AnalysisOptions.defaults());
        assertEquals(List.of(Set.of(0, 1), Set.of(2, 3)), own.getClustering().getClusters());
        assertEquals(
                List.of(Set.of(0, 3), Set.of(1, 2)), inverted.getClustering().getClusters());
    }

    /** There are enough vertices for k-means to work on a sample, which must not lose the small blocks. */
    @Test
    void plantedBlocksOfVeryUnequalSizesAreFoundOnAnyNumberOfThreads() {
        int n = 4400 + 8 * 12;
        IntUnaryOperator block = v -> v < 4400 ? v / 200 : 22 + (v - 4400) / 12;
        Random random = new Random(1);
        WeightedGraph graph = Networks.where(
                n,
                (u, v) -> random.nextDouble()
                        < (block.applyAsInt(u) != block.applyAsInt(v) ? 1e-4 : u < 4400 ? 0.15 : 1));
        for (int threads : new int[] {1, 3}) {
            AnalysisOptions options =
                    AnalysisOptions.defaults().execution(Execution.defaults().threads(threads));
            assertArrayEquals(
                    IntStream.range(0, n).map(block).toArray(),
                    assignment(ElectricalNetwork.of(graph, options).clusters(30), n));
        }
    }

    @Test
    void aLongTailFollowsItsCliqueAndStrayComponentsJoinTheLargestCluster() {
        WeightedGraph graph = Networks.where(
                163,
                (u, v) -> v < 100
                        || (u >= 100 && v < 130)
                        || (u >= 129 && v == u + 1 && v < 160)
                        || (u == 160 && v == 161));
        Clusters clusters = ElectricalNetwork.of(graph).clusters(2);
        assertArrayEquals(
                IntStream.range(0, 163).map(v -> v >= 100 && v < 160 ? 1 : 0).toArray(), assignment(clusters, 163));
        assertEquals(3, clusters.unplacedCount());

        // Joined by one edge, the cliques need their eigenvectors, which a regulariser makes vanish along the tail.
        WeightedGraph joined = Networks.where(160, (u, v) -> graph.edgeBetween(u, v) >= 0 || (u == 99 && v == 100));
        Clusters regularised = ElectricalNetwork.of(joined).clusters(2, 0.2);
        assertArrayEquals(Arrays.copyOf(assignment(clusters, 163), 160), assignment(regularised, 160));
        assertTrue(regularised.unplacedCount() > 20, regularised.unplacedCount() + " unplaced");
        assertEquals(99 / (99 + 0.4 * joined.edgeCount() / 160), regularised.eigenvalues()[0], 1e-3);
    }

    @Test
    void theAdjustedRandIndexHasItsClosedForm() {
        WeightedGraph triangles = Networks.where(6, (u, v) -> u / 3 == v / 3);
        AnalysisOptions options = AnalysisOptions.defaults();
        assertEquals(1, LabelBenchmark.of(6, labels(6, v -> 1 - v / 3), options).adjustedRandIndex(triangles));
        // Of 15 pairs, 7 share a label, 6 a cluster and 4 both.
        assertEquals(
                (4 - 7 * 6 / 15.0) / (6.5 - 7 * 6 / 15.0),
                LabelBenchmark.of(6, labels(6, v -> v < 2 ? 0 : 1), options).adjustedRandIndex(triangles),
                1e-15);
    }

    @Test
    void accuracyIsTakenOnLabelsThatWereHeldOut() {
        LabelBenchmark benchmark = LabelBenchmark.of(200, labels(200, v -> v % 2), AnalysisOptions.defaults());
        assertEquals(1, benchmark.accuracy(Networks.where(200, (u, v) -> u % 2 == v % 2)));
        assertEquals(0, benchmark.accuracy(WeightedGraph.builder(200).build()));
    }

    @Test
    void impossibleRequestsAreRefusedAtOnce() {
        Graph<Integer, DefaultWeightedEdge> pair = Networks.of(0, 1, 1);
        assertThrows(IllegalArgumentException.class, () -> new SpectralClustering<>(pair, 0));
        assertThrows(IllegalArgumentException.class, () -> new SpectralClustering<>(pair, 3));
        assertThrows(IllegalArgumentException.class, () -> new SpectralClustering<>(pair, 2).regularisation(-1));
        assertThrows(
                IllegalArgumentException.class,
                () -> LabelBenchmark.of(4, labels(4, v -> 0), AnalysisOptions.defaults()));
    }
}
