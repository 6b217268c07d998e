package dev.ohmic.leverage.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.leverage.Examples;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.bound.MatrixBernstein;
import dev.ohmic.leverage.sample.RowSparsifier.SparsifiedRows;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSparsifierTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.5, 0.2})
    void everySampleIsWithinEpsilonAndSmallerThanTheBoundAsks(double epsilon) {
        double[][] a = Examples.coherent(3000, 6, 1);
        IntStream.range(3, 6).forEach(j -> a[j][j] = 1);
        MatrixView basis = MatrixView.ofColumns(Examples.orthonormalRows(Examples.transpose(a)));
        for (int seed = 0; seed < 8; seed++) {
            SparsifiedRows result = RowSparsifier.epsilon(epsilon).seed(seed).sparsify(MatrixView.of(a));
            double[] spectrum = Examples.eigenvalues(
                    Examples.gram(Examples.array(result.sample().apply(basis))));
            assertEquals(
                    Math.max(1 - spectrum[0], spectrum[5] - 1),
                    result.distortion().value(),
                    1e-10);
            assertTrue(result.distortion().value() <= epsilon);
            assertTrue(result.sample().size() < MatrixBernstein.rows(6, 6, epsilon, 0.01) / 2);
        }
    }

    @Test
    void keepsTheCountAskedForOrEveryRowThatIsNotZero() {
        assertEquals(
                17,
                RowSparsifier.rows(17)
                        .sparsify(MatrixView.of(Examples.gaussian(90, 3, 2)))
                        .sample()
                        .size());
        MatrixView small = MatrixView.ofColumns(new double[] {1, 0, 2});
        assertArrayEquals(
                new int[] {0, 2},
                RowSparsifier.epsilon(1e-200).sparsify(small).sample().rows());
        assertEquals(
                0,
                RowSparsifier.epsilon(0.5)
                        .sparsify(MatrixView.of(new double[4][2]))
                        .sample()
                        .size());
    }
}
