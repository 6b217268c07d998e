package dev.ohmic.sparsify.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.sparsify.internal.pick.SizeRange;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeSearchTest {
    private static final SizeRange RANGE = new SizeRange(10_000, 1_000_000);

    private final Set<Long> tried = new HashSet<>();

    private OptionalLong run(SizeSearch search, LongToDoubleFunction excess) {
        OptionalLong next = search.next();
        for (; next.isPresent() && tried.add(next.getAsLong()); next = search.next()) {
            search.record(next.getAsLong(), excess.applyAsDouble(next.getAsLong()));
        }
        return next;
    }

    @ParameterizedTest
    @CsvSource({"12000, 1", "70000, 1", "900000, 1", "12000, 0.3", "900000, 0.3", "30000, 3"})
    void itEndsJustAboveTheThresholdFromAnyPrediction(double predicted, double power) {
        long size = run(new SizeSearch(RANGE, predicted, 0.05), at -> Math.pow(60_000.0 / (at - 10_000), power))
                .orElseThrow();
        assertTrue(size >= 70_000 && Math.pow(60_000.0 / (size - 10_000), power) > 0.85, "" + size);
        assertTrue(tried.size() <= 8, tried.toString());
    }

    @Test
    void aGoalThatNoSizeMeetsEndsAfterFewTries() {
        assertEquals(OptionalLong.empty(), run(new SizeSearch(RANGE, 70_000, 0.05), at -> 1.2));
        assertTrue(tried.size() <= 10, tried.toString());
    }

    @Test
    void aSizeWhoseProofFailsIsNotOfferedAgain() {
        SizeSearch search = new SizeSearch(RANGE, 70_000, 0.05);
        long first = run(search, at -> 60_000.0 / (at - 10_000)).orElseThrow();
        search.reject(first, 1.1);
        assertTrue(run(search, at -> 60_000.0 / (at - 10_000)).orElseThrow() > first);
    }
}
