package dev.ohmic.lab.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.matrix.TestMatrices;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.testkit.FixedSeed;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@FixedSeed
class SensitivityTest {
    private static final List<Sensitivity> PUBLISHED = List.copyOf(
            SensitivityLab.published(1, Execution.defaults()).experiments().values());

    @ParameterizedTest
    @ValueSource(doubles = {1e-13, 1e-8, 0.3, 1.5707963})
    void anglesAreAccurateAtBothEnds(double angle) {
        MatrixView plane = MatrixView.of(new double[][] {{1, 0}, {0, 1}, {0, 0}});
        MatrixView tilted = MatrixView.of(new double[][] {{3, 0}, {0, Math.cos(angle)}, {0, Math.sin(angle)}});
        assertArrayEquals(
                new double[] {0, angle},
                Sensitivity.between(plane, tilted).angles().radians(),
                1e-12 * angle);
    }

    @Test
    void inThePlaneBothBoundsAreAttained() {
        Sensitivity turned = Sensitivity.between(
                MatrixView.ofColumns(new double[] {Math.cos(0.5), Math.sin(0.5)}),
                MatrixView.ofColumns(new double[] {Math.cos(0.7), Math.sin(0.7)}));
        assertEquals(Math.pow(Math.cos(0.7), 2), turned.lowerBound(0), 1e-14);
        assertEquals(Math.pow(Math.sin(0.7), 2), turned.upperBound(1), 1e-14);
        assertEquals(2 * Math.sin(0.1), turned.perturbation(), 1e-14);
        assertEquals(1 + Math.sin(0.4), turned.largeScoreFactor(), 1e-14);
    }

    @Property(tries = 200)
    void theBoundsByAngleAlwaysHold(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int columns,
            @ForAll @IntRange(min = 1, max = 5) int extraRows,
            @ForAll @IntRange(min = 1, max = 30) int halvings) {
        MatrixView matrix = Dense.gaussian(columns + extraRows, columns, seed).view();
        double sine = 1.9 * Math.pow(0.5, halvings);
        Sensitivity result = Sensitivity.between(matrix, TestMatrices.rotated(matrix, sine, seed));
        assertEquals(sine, result.angles().largestSine(), 1e-11);
        assertEquals(0, result.rowsOutsideBounds());
        for (int row = 0; row < result.rows(); row++) {
            assertTrue(result.change(row) <= result.changeBound(row) + 1e-11);
            if (Math.min(result.before(row), result.after(row)) >= 0.5) {
                assertTrue(Math.abs(Math.log(result.after(row) / result.before(row)))
                        <= Math.log(result.largeScoreFactor()) + 1e-11);
            }
        }
    }

    @Test
    void reproducesTheRotatedHadamardMatrix() {
        Sensitivity flat = PUBLISHED.get(0);
        assertEquals(1e-8, flat.angles().largestSine(), 1e-14);
        assertEquals(1e-8, flat.perturbation(), 1e-14);
        assertEquals(50.0 / 1024, flat.before(700), 1e-14);
        assertTrue(flat.largestChange() > 1e-10 && flat.largestChange() < 1e-9, () -> "" + flat.largestChange());
    }

    @Test
    void reproducesTheSmallAndLargeScores() {
        Sensitivity split = PUBLISHED.get(1);
        assertTrue(IntStream.range(0, 800).allMatch(row -> split.before(row) < 1e-6 && split.change(row) < 1e-11));
        assertTrue(IntStream.range(800, 1000).allMatch(row -> Math.abs(split.before(row) - 0.25) < 1e-5));
        assertTrue(split.largestChange() > 1e-10 && split.largestChange() < 2e-9, () -> "" + split.largestChange());
    }

    @ParameterizedTest
    @CsvSource({"2, 1e-15", "3, 1e-3"})
    void theRelativeErrorFollowsTheFirstOrderBound(int experiment, double size) {
        Sensitivity graded = PUBLISHED.get(experiment);
        assertEquals(1, graded.conditionNumber(), 1e-10);
        assertEquals(size, graded.perturbation(), 0.02 * size);
        // Across six powers of ten in the score, the typical error keeps one ratio to the bound.
        for (int from = 0; from < 400; from += 100) {
            double[] ratios = IntStream.range(from, from + 100)
                    .mapToDouble(row -> graded.relativeChange(row) / graded.firstOrderBound(row))
                    .sorted()
                    .toArray();
            // A row of the perturbation adds its squared length to the score, which is the term of second order.
            double secondOrder =
                    15 * Math.pow(size / 26, 2) / graded.before(from + 50) / graded.firstOrderBound(from + 50);
            assertTrue(
                    ratios[50] > 0.01 && ratios[50] < 0.06 + secondOrder && ratios[99] < 1,
                    () -> ratios[50] + " " + ratios[99]);
        }
    }

    @Test
    void refusesUnlikeMatrices() {
        MatrixView full = MatrixView.of(new double[][] {{1, 0}, {0, 1}, {1, 1}});
        MatrixView deficient = MatrixView.of(new double[][] {{1, 2}, {2, 4}, {1, 2}});
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Sensitivity.between(full, deficient))
                .getMessage()
                .contains("ranks 2 and 1"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Sensitivity.between(full, full.transpose()))
                .getMessage()
                .contains("3 x 2 and 2 x 3"));
    }
}
