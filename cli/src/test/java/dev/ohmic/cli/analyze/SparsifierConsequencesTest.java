package dev.ohmic.cli.analyze;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.analytics.EffectiveResistance;
import dev.ohmic.analytics.LaplacianSpectrum;
import dev.ohmic.analytics.LaplacianSpectrum.Eigenvector;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.sparsify.Sparsified;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.testkit.FixedSeed;
import dev.ohmic.testkit.GraphArbitraries;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** What a distortion of e promises about cuts, eigenvalues and resistances, for the sparsifiers that Ohmic makes. */
@FixedSeed
class SparsifierConsequencesTest {
    private static final double ROUNDING = 1e-9;

    @Provide
    Arbitrary<Graph<Integer, DefaultWeightedEdge>> graphs() {
        return Arbitraries.oneOf(
                GraphArbitraries.dense().vertices(30, 50),
                GraphArbitraries.dense().vertices(30, 50).weightSpread(1e6),
                GraphArbitraries.bridged().vertices(50, 70));
    }

    @Property(tries = 25)
    void cutsEigenvaluesAndResistancesStayWithinTheDistortion(
            @ForAll("graphs") Graph<Integer, DefaultWeightedEdge> graph, @ForAll long seed) {
        Sparsified<Integer, DefaultWeightedEdge> result =
                Sparsifier.epsilon(0.6).seed(seed).sparsify(graph);
        Graph<Integer, DefaultWeightedEdge> sparse = result.graph();
        double e = result.distortion().bound() + ROUNDING;
        assertTrue(e <= 0.6 + ROUNDING);
        net.jqwik.api.statistics.Statistics.label("thinned")
                .collect(sparse.edgeSet().size() < graph.edgeSet().size())
                .coverage(checker -> checker.check(true).percentage(share -> share >= 60));

        LaplacianSpectrum<Integer, DefaultWeightedEdge> before = new LaplacianSpectrum<>(graph);
        LaplacianSpectrum<Integer, DefaultWeightedEdge> after = new LaplacianSpectrum<>(sparse);
        List<Set<Integer>> sides = new ArrayList<>(
                List.of(before.getSweepCut().side(), after.getSweepCut().side()));
        RandomGenerator random = Seeds.generator(seed);
        for (int vertex : graph.vertexSet()) {
            sides.add(Set.of(vertex));
            sides.add(graph.vertexSet().stream()
                    .filter(other -> other != vertex && random.nextBoolean())
                    .collect(Collectors.toSet()));
        }
        for (Set<Integer> side : sides) {
            assertEquals(cut(graph, side), cut(sparse, side), e * cut(graph, side));
        }

        List<Eigenvector<Integer>> original =
                before.getLowestEigenvectors(graph.vertexSet().size() - 1);
        List<Eigenvector<Integer>> kept = after.getLowestEigenvectors(original.size());
        for (int index = 0; index < original.size(); index++) {
            assertEquals(
                    1, kept.get(index).getEigenvalue() / original.get(index).getEigenvalue(), e);
        }

        EffectiveResistance.Embedding<Integer> inGraph = new EffectiveResistance<>(graph).getEmbedding();
        EffectiveResistance.Embedding<Integer> inSparse = new EffectiveResistance<>(sparse).getEmbedding();
        for (int u : graph.vertexSet()) {
            for (int v : graph.vertexSet()) {
                double ratio = u == v ? 1 : inSparse.getResistance(u, v) / inGraph.getResistance(u, v);
                assertTrue(ratio >= 1 / (1 + e) && ratio <= 1 / (1 - e), () -> ratio + " at distortion " + e);
            }
        }
    }

    private static double cut(Graph<Integer, DefaultWeightedEdge> graph, Set<Integer> side) {
        return graph.edgeSet().stream()
                .filter(edge -> side.contains(graph.getEdgeSource(edge)) != side.contains(graph.getEdgeTarget(edge)))
                .mapToDouble(graph::getEdgeWeight)
                .sum();
    }
}
