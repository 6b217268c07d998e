package dev.ohmic.lab.kappa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.matrix.MtjMatrices;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.matrix.ScoreShape;
import dev.ohmic.lab.matrix.TestMatrices;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.ScoreProfile;
import dev.ohmic.leverage.bound.StandardBound;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.sample.StandardSampler;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KappaLabTest {
    private static final MatrixView FLAT = TestMatrices.withCoherence(10_000, 5, 5e-4, ScoreShape.MILD);
    private static final KappaLab WITH_REPLACEMENT =
            KappaLab.defaults().samplers(List.of(StandardSampler.UNIFORM_WITH_REPLACEMENT));

    @Test
    void theBoundsAskForThePublishedRows() {
        KappaResult result = WITH_REPLACEMENT.run(Sweep.overRows(FLAT).values(4, 100, 200));
        SamplerResult sampler = result.samplers().get(0);
        assertEquals(OptionalDouble.of(84), sampler.targetLimit(StandardBound.CHERNOFF));
        assertEquals(OptionalDouble.of(96), sampler.targetLimit(StandardBound.BERNSTEIN_BY_LEVERAGE));
        // 5 (exp(-c/5) + (e/4)^(c/5)) falls under 0.01 at c = 81.
        assertEquals(OptionalDouble.of(81), sampler.informativeLimit(StandardBound.CHERNOFF));
        assertEquals(OptionalDouble.of(100), sampler.fullRankLimit());
        assertEquals(30, sampler.trials().get(0).rankLosses());
        assertEquals(1000, sampler.atTenPercent().orElseThrow().sampleSize());
        assertTrue(result.verdict().contains("is enough for every sampler"), result.verdict());
    }

    @Test
    void lostRankIsAsCommonAsAnIncompleteSetOfCoupons() {
        MatrixView fiveKinds = TestMatrices.withCoherence(100, 5, 0.05, ScoreShape.MILD);
        Trials trials = WITH_REPLACEMENT
                .runs(3000)
                .run(Sweep.overRows(fiveKinds).values(12))
                .samplers()
                .get(0)
                .trials()
                .get(0);
        double exact = 5 * Math.pow(0.8, 12) - 10 * Math.pow(0.6, 12) + 10 * Math.pow(0.4, 12) - 5 * Math.pow(0.2, 12);
        assertEquals(exact, trials.rankLosses() / 3000.0, 0.03);
    }

    @ParameterizedTest
    @EnumSource(ScoreShape.class)
    void noBoundFailsMoreOftenThanItsDelta(ScoreShape shape) {
        Sweep sweep =
                Sweep.overRows(TestMatrices.withCoherence(800, 2, 0.004, shape)).values(40, 100, 400, 5000);
        Set<SampleBound> tested = new HashSet<>();
        for (SamplerResult sampler :
                KappaLab.defaults().runs(200).failureProbability(0.2).run(sweep).samplers()) {
            for (SampleBound bound : sampler.bounds()) {
                assertTrue(sampler.runsUnder(bound) >= 200, bound.label());
                sampler.trials().forEach(trials -> assertTrue(trials.failuresOf(bound) <= 40, bound.label()));
                tested.add(bound);
            }
        }
        assertEquals(Set.of(StandardBound.values()), tested);
    }

    @Test
    void takesASamplerAndABoundOfTheUsersAndShowsAFalseOneFailing() {
        RowSampler firstRows =
                (scores, size, seed) -> RowSample.of(scores.length, new int[] {0, 1}, new double[] {9, 1});
        SampleBound boast = new SampleBound() {
            @Override
            public String label() {
                return "boast";
            }

            @Override
            public boolean covers(RowSampler sampler) {
                return sampler == firstRows;
            }

            @Override
            public double failureProbability(ScoreProfile profile, long rows, double distortion) {
                return distortion < 0.5 ? 1 : 0;
            }
        };
        MatrixView matrix = MatrixView.of(new double[][] {{1, 0}, {0, 1}, {0, 0}});
        List<SamplerResult> results = WITH_REPLACEMENT
                .plusSampler("mine", firstRows)
                .plusBound(boast)
                .runs(2)
                .run(Sweep.overRows(matrix).values(2))
                .samplers();
        assertFalse(results.get(0).bounds().contains(boast));
        assertEquals(List.of(boast), results.get(1).bounds());
        assertArrayEquals(new double[] {3, 3}, results.get(1).trials().get(0).kappas(), 1e-14);
        // Two runs in the sweep, and two at a tenth of the rows.
        assertEquals(4, results.get(1).failuresOf(boast));
    }

    @ParameterizedTest
    @CsvSource({"20, 1e-9", "260, 0.02"})
    void aGraphGivesWhatItsMatrixGives(int vertices, double tolerance) {
        WeightedGraph.Builder builder = WeightedGraph.builder(vertices);
        for (int edge = 0; edge < 4 * vertices; edge++) {
            builder.add(edge / 4, (edge / 4 + 1 + 3 * (edge % 4) * (edge % 4)) % vertices, 1 + edge % 7);
        }
        WeightedGraph graph = builder.build();
        KappaLab lab = WITH_REPLACEMENT.runs(2);
        List<Trials> byGraph = lab.run(Sweep.overRows(graph).values(10, 8 * vertices))
                .samplers()
                .get(0)
                .trials();
        List<Trials> byMatrix = lab.run(Sweep.overRows(MatrixView.of(MtjMatrices.weightedIncidence(graph)))
                        .values(8 * vertices))
                .samplers()
                .get(0)
                .trials();
        assertEquals(2, byGraph.get(0).rankLosses());
        assertEquals(0, byMatrix.get(0).rankLosses());
        assertArrayEquals(
                byMatrix.get(0).kappas(),
                byGraph.get(1).kappas(),
                tolerance * byMatrix.get(0).worstKappa());
    }

    @Test
    void onlySamplingByLeverageSurvivesCoherence() {
        KappaResult result = KappaLab.defaults()
                .runs(10)
                .run(Sweep.overCoherence(1000, 4, ScoreShape.ADVERSARIAL).values(0.004, 1));
        assertEquals(
                List.of(0.004, 0.004, 0.004, 1.0),
                result.samplers().stream()
                        .map(sampler -> sampler.fullRankLimit().orElseThrow())
                        .toList());
        assertTrue(result.verdict().endsWith("up to coherence 1 for “By leverage”."), result.verdict());
    }

    @Test
    void aSweepOverColumnsLosesRankWhenTheyOutnumberTheSample() {
        SamplerResult result = WITH_REPLACEMENT
                .runs(5)
                .run(Sweep.overColumns(500, ScoreShape.MILD, columns -> columns / 500.0)
                        .sampleSize(40)
                        .values(1, 2, 41))
                .samplers()
                .get(0);
        assertEquals(OptionalDouble.of(2), result.fullRankLimit());
        assertEquals(1, result.trials().get(0).worstKappa(), 1e-12);
    }

    @Test
    void aLuckyTenthIsNotEnoughIfALargerSampleFails() {
        RowSampler fickle =
                (scores, size, seed) -> RowSample.of(100, new int[] {size == 50 ? 99 : 0}, new double[] {1});
        KappaLab lab = KappaLab.defaults()
                .samplers(List.of())
                .plusSampler("fickle", fickle)
                .runs(1);
        Sweep sweep = Sweep.overRows(TestMatrices.withCoherence(100, 1, 1, ScoreShape.MILD));
        assertTrue(lab.run(sweep.values(20)).samplers().get(0).tenPercentIsEnough());
        assertFalse(lab.run(sweep.values(20, 50)).samplers().get(0).tenPercentIsEnough());
    }

    @Test
    void aLimitCountsTheRunsAtATenthOfTheRows() {
        RowSampler failsAtTen =
                (scores, size, seed) -> RowSample.of(100, new int[] {size == 10 ? 99 : 0}, new double[] {1});
        KappaLab lab = KappaLab.defaults()
                .samplers(List.of())
                .plusSampler("odd", failsAtTen)
                .runs(1);
        Sweep sweep = Sweep.overRows(TestMatrices.withCoherence(100, 1, 1, ScoreShape.MILD));
        assertEquals(
                OptionalDouble.of(12),
                lab.run(sweep.values(9, 12)).samplers().get(0).fullRankLimit());
        KappaResult never = lab.run(sweep.values(3, 9));
        assertEquals(List.of("odd: full rank not by 10 rows, κ ≤ 10 not by 10 rows"), never.findings());
        assertTrue(never.verdict().startsWith("None of the sizes in the sweep (3 to 9) was enough"), never.verdict());
    }

    @ParameterizedTest
    @CsvSource({
        "UNIFORM_WITHOUT_REPLACEMENT, 50",
        "UNIFORM_BERNOULLI, 50",
        "SCORES_BERNOULLI, 50",
        "UNIFORM_WITH_REPLACEMENT, 80"
    })
    void aSamplerThatTakesNoRowTwiceStopsAtTheRowsThatThereAre(StandardSampler sampler, int largest) {
        KappaLab lab = KappaLab.defaults().samplers(List.of(sampler)).runs(1);
        Function<Sweep, List<Integer>> sizes = sweep -> lab.run(sweep).samplers().get(0).trials().stream()
                .map(Trials::sampleSize)
                .toList();
        assertEquals(
                largest == 50 ? List.of(20, 50) : List.of(20, 60, 80),
                sizes.apply(Sweep.overRows(TestMatrices.withCoherence(50, 2, 0.1, ScoreShape.MILD))
                        .values(20, 60, 80)));
        assertEquals(
                List.of(largest),
                sizes.apply(Sweep.overCoherence(50, 2, ScoreShape.MILD)
                        .sampleSize(80)
                        .values(0.1)));
    }

    @Test
    void aSamplerOfTheUsersCountsDrawsOnceTheyOutnumberTheRows() {
        KappaLab lab = KappaLab.defaults()
                .samplers(List.of())
                .plusSampler(
                        "late",
                        (scores, size, seed) -> RowSample.of(20, new int[] {size < 15 ? 19 : 0}, new double[] {1}))
                .runs(1);
        Sweep sweep = Sweep.overRows(TestMatrices.withCoherence(20, 1, 1, ScoreShape.MILD));
        String within = lab.run(sweep.values(5, 15)).verdict();
        assertTrue(within.contains("took 15 of the 20 rows."), within);
        String beyond = lab.run(sweep.values(5, 25)).verdict();
        assertTrue(beyond.contains("took 25 draws with repeats from the 20 rows."), beyond);
    }

    @Test
    void oneSeedGivesOneResultOnAnyThreads() {
        Sweep sweep = Sweep.overRows(FLAT).values(50);
        Function<KappaLab, double[]> kappas =
                lab -> lab.run(sweep).samplers().get(0).trials().get(0).kappas();
        double[] serial =
                kappas.apply(WITH_REPLACEMENT.execution(Execution.defaults().threads(1)));
        assertArrayEquals(
                serial,
                kappas.apply(WITH_REPLACEMENT.execution(Execution.defaults().threads(4))));
        assertFalse(Arrays.equals(serial, kappas.apply(WITH_REPLACEMENT.seed(2))));
    }
}
