package dev.ohmic.datasets.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.io.internal.text.Decimals;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-7",
                "0.5",
                "-12.25",
                "0.0001",
                "9.9e-5",
                "1e-5",
                "1.5e-10",
                "1e-11",
                "12345678.5",
                "999999999999999",
                "1e15",
                "2e23",
                "-2.2250738585072014e-308",
                "-0.00012345678901234567"
            })
    void aNumberIsWrittenAsItWasTyped(String text) {
        assertEquals(text, Decimals.shortest(Double.parseDouble(text)));
    }

    @Test
    void everyNumberReadsBack() {
        SplittableRandom random = new SplittableRandom(1);
        for (int exponent = -40; exponent < 55; exponent++) {
            for (double edge : new double[] {Math.scalb(1.0, exponent), Double.parseDouble("1e" + exponent / 3)}) {
                assertReadsBack(edge);
                assertReadsBack(Math.nextUp(edge));
                assertReadsBack(Math.nextDown(edge));
            }
            for (int draw = 0; draw < 500; draw++) {
                assertReadsBack(Math.scalb(1 + random.nextDouble(), exponent));
                assertReadsBack(Math.scalb((double) random.nextInt(1 << 20), exponent - 20));
                assertReadsBack(random.nextInt(1_000_000) / Math.pow(10, random.nextInt(16)));
            }
        }
    }

    private static void assertReadsBack(double value) {
        String text = Decimals.shortest(value);
        assertEquals(value, Double.parseDouble(text));
        assertEquals(value != 0 && (value < 1e-4 || value >= 1e15), text.contains("e"), text);
    }
}
