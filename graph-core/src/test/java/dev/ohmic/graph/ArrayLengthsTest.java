package dev.ohmic.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.internal.ArrayLengths;
import dev.ohmic.graph.run.LimitException;
import org.junit.jupiter.api.Test;

class ArrayLengthsTest {
    @Test
    void anArrayGrowsUpToTheLimitAndThenNamesIt() {
        assertEquals(ArrayLengths.MAX, ArrayLengths.grown(1_500_000_000, "rows"));
        LimitException refusal = assertThrows(LimitException.class, () -> ArrayLengths.grown(ArrayLengths.MAX, "rows"));
        assertEquals(ArrayLengths.MAX, refusal.limit());
        assertTrue(refusal.getMessage().contains("2,147,483,640 rows, but an array holds at most 2,147,483,639"));
    }
}
