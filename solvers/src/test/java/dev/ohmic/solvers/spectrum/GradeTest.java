package dev.ohmic.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeTest {
    private static Distortion exactly(double least, double greatest) {
        return Distortion.of(least, least, greatest, greatest, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, GOOD, false, 0",
        "0.5, 1.5, GOOD, false, 0",
        "0.3, 1.5, ROUGH, false, 0",
        "0.001, 1.5, POOR, true, 1",
        "0.9, 2, POOR, true, 1",
        "0, 1.2, POOR, false, 1",
        "0.8, Infinity, POOR, false, 1"
    })
    void withoutARequestTheRangeDecides(
            double least, double greatest, Grade.Level level, boolean byCondition, int warnings) {
        Grade grade = Grade.of(exactly(least, greatest));
        assertEquals(level, grade.level());
        assertEquals(byCondition, grade.leadsWithCondition());
        assertEquals(warnings, grade.warnings().size());
    }

    @Test
    void theRangeIsGivenAsFactorsRoundedOutwards() {
        assertEquals(
                "every cut and every Laplacian eigenvalue is between 0.519 and 1.411 times the original's, which meets"
                        + " epsilon 0.5",
                Grade.ofEpsilon(Distortion.of(0.5199, 0.55, 1.4, 1.4101, 1e-4), 0.5)
                        .verdict());
        assertEquals(
                "the condition number is at most 1,540, and every cut and every Laplacian eigenvalue is between 0.000976"
                        + " and 1.5 times the original's",
                Grade.of(exactly(1.0 / 1024, 1.5)).verdict());
        assertTrue(Grade.ofEpsilon(exactly(0.99905, 1.0009), 0.001)
                .verdict()
                .contains("between 0.99905 and 1.0009 times"));
    }

    @Test
    void aRequestIsJudgedByTheBound() {
        Distortion distortion = Distortion.of(0.4, 0.5, 1.5, 1.6, 1e-4);
        assertEquals(Grade.Level.ROUGH, Grade.ofEpsilon(distortion, 0.7).level());
        assertEquals(Grade.Level.POOR, Grade.ofEpsilon(distortion, 0.55).level());
        assertEquals(
                List.of("the result is not shown to meet epsilon 0.55"),
                Grade.ofEpsilon(distortion, 0.55).warnings());
        assertTrue(Grade.ofEpsilon(distortion, 0.4).verdict().endsWith("misses epsilon 0.4"));
        assertEquals(Grade.Level.POOR, Grade.ofCondition(distortion, 3.5).level());
        assertEquals(
                Grade.Level.ROUGH, Grade.ofEpsilon(exactly(0.01, 1.5), 0.995).level());
    }

    @Test
    void aConditionNumberThatIsMetIsGoodWhateverTheDistortion() {
        Grade grade = Grade.ofCondition(exactly(0.25, 10), 50);
        assertEquals(Grade.Level.GOOD, grade.level());
        assertEquals(List.of(), grade.warnings());
        assertTrue(grade.verdict().startsWith("the condition number is at most 40,"), grade::verdict);
    }

    @Test
    void warnsOfABoundOfOneAndOfABoundFarAboveItsEstimate() {
        Grade unproven = Grade.of(Distortion.of(0, 0.8, 1.2, 1e12, 0));
        assertFalse(unproven.leadsWithCondition());
        assertTrue(unproven.warnings().get(0).startsWith("a bound of 1 or more"));
        assertTrue(unproven.warnings().get(1).contains("distortion, 1e12, is far above its estimate, 0.2"));
        Grade noFloor = Grade.of(Distortion.of(0, 0.01, 1.5, 1.6, 0));
        assertTrue(noFloor.verdict().startsWith("the condition number is at least 150,"), noFloor::verdict);
        assertTrue(noFloor.warnings().get(1).contains("condition number, infinity, is far above"));
        assertEquals(List.of(), Grade.of(Distortion.of(0.999, 1, 1, 1.001, 0)).warnings());
    }

    @Test
    void clustersThatWereAskedForLeadAndDecide() {
        Grade met = Grade.of(exactly(0.05, 1.95)).clusters(4, 0.93, 0.9);
        assertEquals(Grade.Level.GOOD, met.level());
        assertEquals(List.of(), met.warnings());
        assertTrue(met.verdict().startsWith("the 4 clusters are kept, with a cluster overlap of 0.93"), met::verdict);
        Grade missed = Grade.of(exactly(0.9, 1.1)).clusters(4, 0.8999, 0.9);
        assertEquals(Grade.Level.POOR, missed.level());
        assertTrue(missed.verdict().contains("not kept, with a cluster overlap of 0.899 "), missed::verdict);
    }

    @Test
    void refusesARequestThatNothingCouldMeet() {
        assertThrows(IllegalArgumentException.class, () -> Grade.ofEpsilon(exactly(1, 1), Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Grade.ofCondition(exactly(1, 1), 0.5));
    }
}
