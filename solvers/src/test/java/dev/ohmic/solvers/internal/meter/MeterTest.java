package dev.ohmic.solvers.internal.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.Fixtures;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.scan.ScannedLaplacian;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The meter on graphs of thousands of vertices, whose one bad direction is planted and has a closed form. */
class MeterTest {
    private static final int HALF = 1500;
    private static final Execution THREADS = Execution.defaults();

    /** Two expanders, each a ring with random chords, which one edge joins. */
    private static WeightedGraph dumbbell(double link) {
        Random random = new Random(1);
        WeightedGraph.Builder builder = WeightedGraph.builder(2 * HALF).add(0, HALF, link);
        for (int u = 0; u < 2 * HALF; u++) {
            int first = u / HALF * HALF;
            builder.add(u, first + (u + 1) % HALF, 1);
            for (int chord = 0; chord < 6; chord++) {
                builder.add(u, first + random.nextInt(HALF), 1);
            }
        }
        return builder.build();
    }

    /** The bridge's factor is an eigenvalue. All others lie between the other factors, which are 0.7 and 1.3. */
    private static WeightedGraph planted(WeightedGraph graph, double factor) {
        Random random = new Random(2);
        int bridge = graph.edgeBetween(0, HALF);
        return Fixtures.reweighted(graph, edge -> edge == bridge ? factor : random.nextBoolean() ? 0.7 : 1.3);
    }

    /** Read in passes with its bridge left in, so that no ratio of weights can bound the spectrum for the meter. */
    private static LaplacianOperator scanned(WeightedGraph graph) {
        return new ScannedLaplacian(
                EdgePasses.of(graph.asEdgeSource(), THREADS),
                graph.subgraph(Forest.heaviest(graph, THREADS).edges()),
                100,
                1,
                THREADS);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.699", "1, 1.301", "1e-9, 0.699", "1e-9, 1.301", "1e-16, 0.5", "1e-22, 1.31", "1e-22, 0.69"})
    void aDirectionJustPastTheOthersIsInsideTheBound(double link, double factor) {
        WeightedGraph graph = dumbbell(link);
        LaplacianOperator operator = scanned(graph);
        WeightedGraph other = planted(graph, factor);
        for (long seed = 0; seed < 3; seed++) {
            Measurement measured = new Meter(operator, 1e-4, 1, seed, THREADS).measure(other);
            assertTrue(
                    measured.bound().low() <= factor
                            && factor <= measured.bound().high(),
                    measured.toString());
            assertEquals(Math.abs(factor - 1), measured.found().distortion(), 0.016);
            assertTrue(measured.bound().distortion() <= 1.06 * Math.abs(factor - 1), measured.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aLeastEigenvalueNearZeroHasARelativeAccuracy(double factor) {
        WeightedGraph graph = dumbbell(1);
        int bridge = graph.edgeBetween(0, HALF);
        // A factor on each half's edges, and one on the bridge, are all the eigenvalues.
        WeightedGraph other =
                Fixtures.reweighted(graph, edge -> edge == bridge ? factor : graph.source(edge) < HALF ? 0.9 : 1.4);
        Measurement measured = new Meter(scanned(graph), 1e-4, 1, 1, THREADS).measure(other);
        assertEquals(1, measured.found().low() / factor, 0.05);
        assertTrue(measured.bound().low() <= factor && measured.bound().high() >= 1.4, measured.toString());
        assertTrue(measured.bound().condition() <= 1.12 * 1.4 / factor, measured.toString());
    }

    @Test
    void aGoalThatThePlantedDirectionBreaksIsNeverMet() {
        WeightedGraph graph = dumbbell(1e-6);
        LaplacianOperator operator = scanned(graph);
        WeightedGraph other = planted(graph, 1.32);
        for (long seed = 0; seed < 10; seed++) {
            Measurement measured = new Meter(operator, 1e-4, 1, seed, THREADS)
                    .attempt(other, null, 0.01, spectrum -> spectrum.high() <= 1.319);
            assertTrue(measured.bound().high() >= 1.32, measured.toString());
        }
    }

    /** A proof with no solve, given an estimate that has missed the planted direction. */
    private static Optional<Measurement> provenDirectly(WeightedGraph graph, WeightedGraph other, long seed) {
        Request request =
                new Request(new Interval(0, Double.POSITIVE_INFINITY), new Margin(0.05, false), spectrum -> true);
        return new DirectProof(
                        ResidentLaplacian.of(graph, 1, THREADS),
                        other,
                        request,
                        300,
                        new Trials(1e-4, 1, seed),
                        THREADS)
                .run(new Interval(0.7, 1.3));
    }

    /** One expander with a leaf, whose edge is a bridge with no weak cut behind it. */
    private static WeightedGraph withLeaf(double link) {
        WeightedGraph both = dumbbell(link);
        return Fixtures.reweighted(both, edge -> both.source(edge) < HALF ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.67", "1, 1.33", "1e-9, 0.67", "1e-22, 1.33", "1, 1"})
    void aProofWithNoSolveFindsADirectionPastItsClaim(double link, double factor) {
        WeightedGraph graph = withLeaf(link);
        for (long seed = 0; seed < 3; seed++) {
            Measurement measured =
                    provenDirectly(graph, planted(graph, factor), seed).orElseThrow();
            assertTrue(
                    measured.bound().low() <= factor
                            && factor <= measured.bound().high(),
                    measured.toString());
            assertTrue(
                    measured.bound().distortion() <= Math.max(0.3, Math.abs(factor - 1)) + 0.03, measured.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.67", "1, 1.33", "1e-9, 0.1", "1e-9, 3", "1e-22, 0.5", "1e-22, 1.33"})
    void aProofWithNoSolveNeverMissesAWeakCut(double link, double factor) {
        WeightedGraph graph = dumbbell(link);
        for (long seed = 0; seed < 3; seed++) {
            Interval bound = provenDirectly(graph, planted(graph, factor), seed)
                    .map(Measurement::bound)
                    .orElse(new Interval(0, Double.POSITIVE_INFINITY));
            assertTrue(bound.low() <= factor && factor <= bound.high(), bound.toString());
        }
    }

    @Test
    void theRisksOfAnyNumberOfRunsAddUpToOneFailureProbability() {
        WeightedGraph graph = dumbbell(1);
        for (int planned : new int[] {1, 32}) {
            Trials trials = new Trials(1e-4, planned, 1);
            List<Trials.Trial> runs =
                    Stream.generate(() -> trials.next(graph)).limit(5000).toList();
            assertEquals(
                    runs.size(),
                    runs.stream().map(Trials.Trial::seed).distinct().count());
            double total =
                    runs.stream().mapToDouble(run -> 2 * run.riskPerEnd()).sum();
            assertTrue(total <= 1e-4 && total > 0.99e-4, "" + total);
        }
    }

    /** A run's bounds are checked after every step, with solves far looser than the meter would allow. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-2, 0.5})
    void inexactSolvesCannotHideADirection(double tolerance) {
        WeightedGraph graph = dumbbell(1e-6);
        LaplacianOperator original = ResidentLaplacian.of(graph, 1, THREADS);
        LaplacianOperator other = ResidentLaplacian.of(planted(graph, 0.69), 1, THREADS);
        Blocks blocks = original.blocks(THREADS);
        // The drop of a unit current across the bridge is the planted eigenvector, along which only its own noise lies.
        double[] noise = new double[Kernels.BLOCK];
        Noise.UNIFORM.fill(7, EdgeBuffer.key(0, HALF), 1, noise);
        double part = Math.sqrt(Arrays.stream(noise).map(value -> value * value).sum());
        Lanczos lanczos = new Lanczos(original, other, blocks, 50 * tolerance, 7);
        for (int step = 0; step < 25; step++) {
            lanczos.step(tolerance);
            Recurrence.Part share = lanczos.partBeyond(1 / 0.69, 1);
            assertTrue(share.unseen() + share.error() >= part, step + ": " + share + " against " + part);
        }
    }

    @Test
    void aSplitGraphHasItsLargestEigenvalueBounded() {
        WeightedGraph graph = dumbbell(1);
        int bridge = graph.edgeBetween(0, HALF);
        WeightedGraph other =
                Fixtures.reweighted(graph, edge -> edge == bridge ? 0 : graph.source(edge) < HALF ? 0.9 : 2.5);
        Measurement measured = new Meter(scanned(graph), 1e-4, 1, 1, THREADS).measure(other);
        assertEquals(0, measured.found().low());
        assertEquals(2.5, measured.found().high(), 1e-3);
        assertTrue(measured.bound().high() >= 2.5 && measured.bound().high() < 2.6, measured.toString());
    }
}
