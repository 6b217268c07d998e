package dev.ohmic.leverage.lowrank;

import static dev.ohmic.leverage.Examples.array;
import static dev.ohmic.leverage.Examples.distance;
import static dev.ohmic.leverage.Examples.frobenius;
import static dev.ohmic.leverage.Examples.gaussian;
import static dev.ohmic.leverage.Examples.times;
import static dev.ohmic.leverage.Examples.transpose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.leverage.Examples;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.lowrank.ColumnSelection.Cur;
import dev.ohmic.leverage.lowrank.ColumnSelection.Cx;
import dev.ohmic.leverage.lowrank.LowRank.Factors;
import dev.ohmic.leverage.lowrank.Nystrom.KernelFactor;
import dev.ohmic.leverage.lowrank.SampledProduct.ProductEstimate;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.Scorer;
import dev.ohmic.leverage.sketch.Sketcher;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowRankTest {
    private static final int RANK = 3;
    /** One huge direction is in every row. Two small ones are in one row each, where only leverage finds them. */
    private static final double[][] HIDDEN = hidden();

    private static final double BEST = Math.sqrt(Arrays.stream(Examples.eigenvalues(Examples.gram(HIDDEN)))
            .limit(30 - RANK)
            .sum());

    private static double[][] hidden() {
        double[][] a = Examples.plus(Examples.ofRank(600, 30, 1, 1), 1e-3, gaussian(600, 30, 3));
        a[10][4] += 2;
        a[20][9] += 2;
        return a;
    }

    @Test
    void exactAndRandomizedReachTheBestError() {
        for (LowRank method : List.of(LowRank.exact(RANK), LowRank.randomized(RANK))) {
            for (double[][] a : List.of(HIDDEN, transpose(HIDDEN))) {
                Factors factors = method.approximate(MatrixView.of(a));
                assertEquals(BEST, distance(a, array(factors.toMatrix())), 1e-7);
                assertEquals(BEST, factors.residual().norm(), 1e-7);
                assertEquals(BEST / frobenius(a), factors.residual().relative(), 1e-9);
            }
        }
        Factors known = LowRank.exact(2)
                .approximate(MatrixView.of(Examples.withSpectrum(9, 7, new double[] {13, 12, 4, 3}, 1)));
        assertArrayEquals(new double[] {13, 12}, known.singularValues(), 1e-12);
        assertEquals(5, known.residual().norm(), 1e-12);
    }

    private static double sketchedError(double[][] a, Scorer scorer, int rows, long seed) {
        Sketcher sketcher = Sketcher.sampling(scorer, StandardSampler.SCORES_WITH_REPLACEMENT);
        return distance(
                a,
                array(LowRank.sketched(RANK, rows, sketcher)
                        .seed(seed)
                        .approximate(MatrixView.of(a))
                        .toMatrix()));
    }

    @Test
    void leverageGivesRelativeErrorAndSquaredLengthsOnlyAdditive() {
        for (int seed = 0; seed < 5; seed++) {
            assertTrue(sketchedError(HIDDEN, Leverage.rank(RANK), 24, seed) < 1.2 * BEST);
            assertTrue(sketchedError(HIDDEN, Leverage.ridge(BEST * BEST / RANK), 32, seed) < 1.2 * BEST);
            assertTrue(sketchedError(HIDDEN, Leverage.squaredLengths(), 12, seed) > 5 * BEST);
        }
    }

    @Test
    void squaredLengthsMeetTheAdditiveBoundThatUniformSamplingMisses() {
        double[][] a = gaussian(500, 40, 4);
        IntStream.range(0, RANK).forEach(j -> a[j][j] = 500);
        double best =
                LowRank.exact(RANK).approximate(MatrixView.of(a)).residual().norm();
        double bound = best * best + RANK / 12.0 * Math.pow(frobenius(a), 2);
        Scorer equal =
                matrix -> DoubleStream.generate(() -> 1).limit(matrix.rows()).toArray();
        assertTrue(mean(10, seed -> Math.pow(sketchedError(a, Leverage.squaredLengths(), 12, seed), 2)) < bound);
        assertTrue(mean(10, seed -> Math.pow(sketchedError(a, equal, 12, seed), 2)) > bound);
    }

    private static double mean(int seeds, IntToDoubleFunction measure) {
        return IntStream.range(0, seeds).mapToDouble(measure).average().orElseThrow();
    }

    @Test
    void cxAndCurHaveRelativeErrorFromTheMatrixsOwnColumnsAndRows() {
        double[][] a = transpose(HIDDEN);
        MatrixView view = MatrixView.of(a);
        for (int seed = 0; seed < 5; seed++) {
            Cx cx = ColumnSelection.ofRank(RANK, 10).seed(seed).cx(view);
            assertEquals(10, cx.columns().size());
            assertArrayEquals(HIDDEN[cx.columns().indices()[5]], transpose(array(cx.c()))[5]);
            assertEquals(
                    distance(a, times(array(cx.c()), array(cx.x()))),
                    cx.residual().norm(),
                    1e-9);
            assertTrue(cx.residual().norm() < 1.2 * BEST);
            Cur cur = ColumnSelection.ofRank(RANK, 10).seed(seed).cur(view, 20);
            assertArrayEquals(a[cur.rows().indices()[3]], array(cur.r())[3]);
            assertEquals(
                    distance(a, times(times(array(cur.c()), array(cur.u())), array(cur.r()))),
                    cur.residual().norm(),
                    1e-8);
            assertTrue(cur.residual().norm() < 1.5 * BEST);
            assertTrue(ColumnSelection.byScores(Leverage.squaredLengths(), 6)
                            .seed(seed)
                            .cx(view)
                            .residual()
                            .norm()
                    > 5 * BEST);
        }
    }

    @Test
    void curFindsTheFewRowsThatMatter() {
        for (int seed = 0; seed < 5; seed++) {
            Cur cur = ColumnSelection.ofRank(RANK, 6).seed(seed).cur(MatrixView.of(HIDDEN), 15);
            assertTrue(cur.residual().norm() < 2 * BEST, cur.residual().toString());
        }
    }

    @Test
    void theTopColumnsMayAllBeAlike() {
        double[][] a = new double[2][13];
        IntStream.range(0, 13).forEach(j -> a[j < 3 ? 0 : 1][j] = 1);
        Cx top = ColumnSelection.ofRank(2, 3).top().cx(MatrixView.of(a));
        assertArrayEquals(
                new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, top.columns().scores(), 1e-14);
        assertEquals(Math.sqrt(10), top.residual().norm(), 1e-12);
        assertEquals(
                0, ColumnSelection.ofRank(2, 3).cx(MatrixView.of(a)).residual().norm(), 1e-12);
    }

    @Test
    void aMatrixOfZerosHasAnEmptyApproximation() {
        MatrixView zeros = MatrixView.of(new double[30][20]);
        assertEquals(0, LowRank.randomized(2).approximate(zeros).rank());
        assertEquals(
                0,
                LowRank.sketched(2, 5, Sketcher.sampling(Leverage.rank(2), RowSampler.exactSize()))
                        .approximate(zeros)
                        .rank());
        assertEquals(0, ColumnSelection.ofRank(2, 3).cur(zeros, 3).residual().relative());
    }

    /** Past 400 points the scores are estimated. A few far points each need a column of their own. */
    @ParameterizedTest
    @ValueSource(ints = {90, 450})
    void nystromStaysBelowTheKernelAndWithinTheRidge(int points) {
        double[] x = IntStream.range(0, points)
                .mapToDouble(i -> i < 3 ? 20.0 * (i + 1) : 3.0 * i / points)
                .toArray();
        double[][] kernel = Arrays.stream(x)
                .mapToObj(p ->
                        Arrays.stream(x).map(q -> Math.exp(-(p - q) * (p - q))).toArray())
                .toArray(double[][]::new);
        KernelFactor result = Nystrom.ridge(0.1).columns(16).approximate(MatrixView.of(kernel));
        double[][] rest = Examples.plus(kernel, -1, Examples.gram(transpose(array(result.factor()))));
        assertTrue(frobenius(rest) < 0.1 && result.spectralError() <= frobenius(rest) + 1e-12);
        if (points < 100) {
            double[] spectrum = Examples.eigenvalues(rest);
            assertTrue(spectrum[0] > -1e-8);
            assertEquals(spectrum[points - 1], result.spectralError(), 1e-9);
        }
        assertTrue(Nystrom.ridge(0.1).approximate(MatrixView.of(kernel)).spectralError() < 0.1);
        assertTrue(Nystrom.byScores(Leverage.squaredLengths(), 16)
                        .approximate(MatrixView.of(kernel))
                        .spectralError()
                > 0.99);
    }

    @Test
    void nystromRefusesWhatIsNotPositiveSemidefinite() {
        for (double[][] a :
                List.of(new double[][] {{1, 2}, {2, 1}}, new double[][] {{1, 0}, {0.5, 1}}, new double[2][3])) {
            assertThrows(IllegalArgumentException.class, () -> Nystrom.ridge(1).approximate(MatrixView.of(a)));
        }
    }

    @Test
    void aSampledProductIsUnbiasedAndHasTheVarianceOfTheBestDistribution() {
        double[][] columns = Examples.coherent(40, 3, 5);
        double[][] b = gaussian(40, 4, 6);
        double[][] truth = times(transpose(columns), b);
        double lengths = IntStream.range(0, 40)
                .mapToDouble(k -> Math.sqrt(Examples.dot(columns[k], columns[k]) * Examples.dot(b[k], b[k])))
                .sum();
        double variance = (lengths * lengths - Math.pow(frobenius(truth), 2)) / 10;
        double[][] mean = new double[3][4];
        double squaredError = 0;
        double reported = 0;
        for (int seed = 0; seed < 2000; seed++) {
            ProductEstimate estimate =
                    SampledProduct.terms(10).seed(seed).multiply(MatrixView.ofColumns(columns), MatrixView.of(b));
            mean = Examples.plus(mean, 1.0 / 2000, array(estimate.toMatrix()));
            squaredError += Math.pow(distance(truth, array(estimate.toMatrix())), 2) / 2000;
            reported += Math.pow(estimate.residual().norm(), 2) / 2000;
        }
        assertTrue(distance(truth, mean) < 3 * Math.sqrt(variance / 2000));
        assertEquals(1, squaredError / variance, 0.06);
        assertEquals(1, reported / squaredError, 0.06);
        assertTrue(squaredError <= Math.pow(frobenius(columns) * frobenius(b), 2) / 10);
    }

    @Test
    void aVastSparseMatrixIsNeverVisitedInFull() {
        MatrixView a =
                MatrixView.ofEntries(50_000, 60_000, new int[] {7, 49_999}, new int[] {59_999, 8}, new double[] {3, 4});
        Factors factors = LowRank.randomized(2).approximate(a);
        assertArrayEquals(new double[] {4, 3}, factors.singularValues(), 1e-12);
        assertEquals(0, factors.residual().relative(), 1e-7);
    }
}
