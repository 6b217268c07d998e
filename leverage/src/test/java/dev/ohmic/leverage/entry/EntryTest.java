package dev.ohmic.leverage.entry;

import static dev.ohmic.leverage.Examples.array;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.leverage.Examples;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.entry.Completion.Completed;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntryTest {
    private static double twoNorm(double[][] a) {
        return Math.sqrt(Examples.eigenvalues(Examples.gram(a))[a[0].length - 1]);
    }

    @Test
    void samplingByMagnitudeIsUnbiased() {
        double[][] a = {{4, -1, 0}, {0.5, 2, -2.5}};
        double[][] mean = new double[2][3];
        for (int seed = 0; seed < 4000; seed++) {
            EntrySample sample = EntrySampler.byMagnitude(2).seed(seed).sample(MatrixView.of(a));
            for (int k = 0; k < sample.size(); k++) {
                assertEquals(5, Math.abs(sample.value(k)) * sample.weight(k), 1e-12);
            }
            mean = Examples.plus(mean, 1.0 / 4000, array(sample.toMatrix()));
        }
        assertEquals(0, Examples.distance(a, mean), 0.15);
    }

    @Test
    void samplingBySquareDropsWhatIsUnderTheFloor() {
        // The norm is just over 13, so the floor is 13 epsilon / 8.
        MatrixView a = MatrixView.of(new double[][] {{12, 4, -3, 0.1}});
        assertArrayEquals(
                new double[] {12, 4, -3, 0},
                array(EntrySampler.bySquare(4, 0.07).sample(a).toMatrix())[0]);
        assertEquals(4, EntrySampler.bySquare(4, 0.06).sample(a).size());
        assertEquals(169.0 / 144, EntrySampler.bySquare(1, 0.07).sample(a).weight(0), 1e-12);
    }

    @Test
    void theSpectralErrorIsMeasuredAndAdditive() {
        double[][] a = Examples.ofRank(60, 40, 2, 1);
        a[3][5] = 60;
        for (EntrySampler sampler : List.of(EntrySampler.byMagnitude(1200), EntrySampler.bySquare(1200, 0.3))) {
            EntrySample sample = sampler.sample(MatrixView.of(a));
            double error = twoNorm(Examples.plus(a, -1, array(sample.toMatrix())));
            assertEquals(error, sample.spectralError(), 1e-8);
            assertEquals(error / twoNorm(a), sample.relativeSpectralError(), 1e-8);
            assertTrue(error < 0.2 * Examples.frobenius(a));
        }
        assertTrue(EntrySampler.uniform(1200).sample(MatrixView.of(a)).spectralError() > 59);
    }

    @Test
    void samplingByLeverageFollowsKunduAndDrineas() {
        double[] u = {0.6, -0.8};
        double[] v = {1.0 / 3, 2.0 / 3, 2.0 / 3};
        MatrixView a = MatrixView.of(new double[][] {{3, 6, 6}, {-4, -8, -8}});
        int checked = 0;
        for (int seed = 0; seed < 20; seed++) {
            EntrySample sample = EntrySampler.byLeverage(2, 1).seed(seed).sample(a);
            for (int k = 0; k < sample.size(); k++, checked++) {
                double row = Math.pow(u[sample.row(k)], 2);
                double column = Math.pow(v[sample.column(k)], 2);
                double p = (row + column - row * column) / 8 + Math.sqrt(row * column) / (2 * 1.4 * 5 / 3);
                assertEquals(1 / (2 * p), sample.weight(k), 1e-12);
            }
        }
        assertTrue(checked > 20);
    }

    @Test
    void leverageRecoversACoherentMatrixWhereUniformSamplingFails() {
        double[][] a = Examples.ofRank(40, 40, 2, 2);
        for (int i = 0; i < 40; i++) {
            for (int j = 0; j < 40; j++) {
                a[i][j] /= (1.0 + i) * (1.0 + j);
            }
        }
        MatrixView view = MatrixView.of(a);
        for (int seed = 0; seed < 3; seed++) {
            Completed found = Completion.nuclearNorm()
                    .complete(EntrySampler.byLeverage(700, 2).seed(seed).sample(view));
            assertEquals(0, Examples.distance(a, array(found.toMatrix())), 1e-4 * Examples.frobenius(a));
            assertEquals(2, found.rank());
            Completed blind = Completion.nuclearNorm()
                    .tolerance(1e-3)
                    .complete(EntrySampler.uniform(700).seed(seed).sample(view));
            assertTrue(blind.relativeError(view) > 0.05);
        }
    }

    @Test
    void completionFindsTheLeastNuclearNormOrSaysThatItDidNot() {
        int[] rows = {0, 0, 1};
        int[] columns = {0, 1, 0};
        // [1 2; 2 x] has nuclear norm sqrt((1 - x)^2 + 16) up to x = 4: least at x = 1, and not where the rank is 1.
        double[] values = {1, 2, 2};
        Completed found = Completion.nuclearNorm().tolerance(1e-10).complete(2, 2, rows, columns, values);
        assertEquals(4, found.nuclearNorm(), 1e-9);
        assertArrayEquals(new double[] {1, 2, 2, 1}, found.toMatrix().getData(), 1e-4);
        Completion hasty = Completion.nuclearNorm().iterationLimit(1);
        assertThrows(AccuracyException.class, () -> hasty.complete(2, 2, rows, columns, values));
        assertThrows(LimitException.class, () -> hasty.complete(5000, 5000, rows, columns, values));
        assertThrows(IllegalArgumentException.class, () -> hasty.complete(2, 2, rows, rows, values));
    }
}
